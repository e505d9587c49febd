find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS model/*.cpp request/*.cpp response/*.cpp response/exact/*.cpp schedule/*.cpp study/*.cpp)
add_library(stepbound_core STATIC ${sources})
add_library(Stepbound::core ALIAS stepbound_core)
set_target_properties(stepbound_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(stepbound_core PUBLIC cxx_std_20)
target_include_directories(stepbound_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/stepbound>)
target_link_libraries(stepbound_core PUBLIC Threads::Threads)
