binduel_sources(sources .)
add_library(binduel_ui STATIC ${sources})
target_link_libraries(binduel_ui PUBLIC binduel_io Qt6::Widgets
                      PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(binduel_ui PUBLIC BINDUEL_VERSION="${PROJECT_VERSION}")
set_target_properties(binduel_ui PROPERTIES AUTOMOC ON UNITY_BUILD_BATCH_SIZE 16)
binduel_precompile(binduel_ui <QtWidgets>)
