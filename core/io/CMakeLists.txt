find_package(nlohmann_json 3.10 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(parsers REQUIRED IMPORTED_TARGET GLOBAL libzip yaml-0.1 md4c)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(stepbound_io STATIC ${sources})
batch_by_folder(stepbound_io)
target_compile_options(stepbound_io PRIVATE ${lightly_optimised})
target_link_libraries(stepbound_io PUBLIC stepbound_core Qt6::Core
                                   PRIVATE nlohmann_json::nlohmann_json PkgConfig::parsers)
target_compile_definitions(stepbound_io PUBLIC STEPBOUND_VERSION="${PROJECT_VERSION}")
