find_package(Qt6 REQUIRED COMPONENTS Test)

# One program holds every suite, because linking Qt again for each would dominate the build.
binduel_sources(sources support core ui app)
add_executable(binduel_tests ${sources})
target_link_libraries(binduel_tests PRIVATE binduel_ui Qt6::Test)
target_compile_definitions(binduel_tests PRIVATE BINDUEL_PROGRAM="$<TARGET_FILE:binduel>"
                           BINDUEL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(binduel_tests PROPERTIES AUTOMOC ON UNITY_BUILD_BATCH_SIZE 12)
if(NOT MSVC)
    target_compile_options(binduel_tests PRIVATE -O0) # compiles in a third of the time
endif()
add_dependencies(binduel_tests binduel)
binduel_precompile(binduel_tests <QtWidgets> <QtTest>)

list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
foreach(source IN LISTS sources)
    get_filename_component(suite ${source} NAME_WE)
    add_test(NAME ${suite} COMMAND binduel_tests ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 600)
endforeach()
