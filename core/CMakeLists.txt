find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/core/io/")
add_library(stepbound_core STATIC ${sources})
batch_by_folder(stepbound_core)
add_library(Stepbound::core ALIAS stepbound_core)
set_target_properties(stepbound_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(stepbound_core PUBLIC cxx_std_20)
target_include_directories(stepbound_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/stepbound>)
target_link_libraries(stepbound_core PUBLIC Threads::Threads)

# libc++ before 20 keeps std::stop_token behind a flag, which whoever includes our headers needs too.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#include <stop_token>\nstd::stop_token token;\nint main() {}" STEPBOUND_HAS_STOP_TOKEN)
if(NOT STEPBOUND_HAS_STOP_TOKEN)
    target_compile_options(stepbound_core PUBLIC -fexperimental-library)
    target_link_options(stepbound_core PUBLIC -fexperimental-library)
endif()

if(PROJECT_IS_TOP_LEVEL)
    set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Stepbound)
    install(TARGETS stepbound_core EXPORT StepboundTargets)
    install(EXPORT StepboundTargets NAMESPACE Stepbound:: DESTINATION ${package_folder})
    string(JOIN | machinery cases cycle_ratio deadline_blocking demand edf_analysis fraction_sum locks matching move_graph
           natural periodic_analysis priority_test queued_runs releases responses step_merge trial verdict workers workload)
    install(DIRECTORY advice analysis blocking edf model periodic request response schedule study DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/stepbound/core
            FILES_MATCHING PATTERN *.h
            # What is installed is promised to other programs. These are machinery, and free to change.
            REGEX "/(${machinery})\\.h$"
            EXCLUDE)

    include(CMakePackageConfigHelpers)
    write_basic_package_version_file(StepboundConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
    install(FILES StepboundConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/StepboundConfigVersion.cmake
            DESTINATION ${package_folder})
endif()
