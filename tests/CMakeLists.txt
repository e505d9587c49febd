find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# Builds FOLDER as one program. Each FOLDER/**/NAME_test.cpp is a test, which `FOLDER_tests NAME_test` runs.
function(add_test_folder folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;HEADERS")
    set(program ${folder}_tests)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${program} ${sources})
    batch_by_folder(${program})
    target_link_libraries(${program} PRIVATE ${arg_LIBRARIES} Qt6::Test)
    target_compile_definitions(${program} PRIVATE STEPBOUND_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  STEPBOUND_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
    # Optimising test code takes longer than running it.
    target_compile_options(${program} PRIVATE -O0)
    # GCC takes a source in a batch for a header, and so objects to its private types.
    target_compile_options(${program} PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU>,$<BOOL:${STEPBOUND_UNITY}>>:-Wno-subobject-linkage>)
    target_precompile_headers(${program} PRIVATE ${arg_HEADERS})

    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${program} ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${folder}
                             ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=1200000")
    endforeach()
endfunction()

add_test_folder(core LIBRARIES stepbound_io HEADERS <QTest> <QtCore>)
add_dependencies(core_tests stepbound-cli)
# The slow versions are the exception.
set_source_files_properties(core/support/all_schedules.cpp core/support/policy_walk.cpp core/support/reference.cpp
                            PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
if(TARGET stepbound_app)
    add_test_folder(app LIBRARIES stepbound_app HEADERS <QTest> <QtWidgets>)
    add_dependencies(app_tests stepbound stepbound-cli)
    # The longest goes first.
    set_tests_properties(random_use_test PROPERTIES COST 100)

    file(GLOB benchmark CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(stepbound-bench ${benchmark})
    batch_by_folder(stepbound-bench)
    target_compile_options(stepbound-bench PRIVATE ${lightly_optimised})
    set_target_properties(stepbound-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    target_link_libraries(stepbound-bench PRIVATE stepbound_app Qt6::Test)
endif()

add_subdirectory(fuzz)
