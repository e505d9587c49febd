find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

# Builds FOLDER/support/*.cpp as a library, and each other FOLDER/**/*_test.cpp as a test program that links it.
function(add_test_folder folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;HEADERS")
    file(GLOB support CONFIGURE_DEPENDS ${folder}/support/*.cpp)
    add_library(${folder}_support STATIC ${support})
    target_link_libraries(${folder}_support PUBLIC ${arg_LIBRARIES} Qt6::Test)
    target_compile_definitions(${folder}_support PUBLIC STEPBOUND_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                        STEPBOUND_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
    # Optimising test code takes longer than running it.
    target_compile_options(${folder}_support PUBLIC -O0 -fPIC)
    target_precompile_headers(${folder}_support PRIVATE ${arg_HEADERS})

    file(GLOB_RECURSE tests CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source IN LISTS tests)
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        target_link_libraries(${name} PRIVATE ${folder}_support)
        target_precompile_headers(${name} REUSE_FROM ${folder}_support)
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${folder}
                             ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=1200000")
    endforeach()
endfunction()

add_test_folder(core LIBRARIES stepbound_io HEADERS <QTest> <QtCore>)
add_dependencies(core_support stepbound-cli)
# The slow versions are the exception.
set_source_files_properties(core/support/all_schedules.cpp core/support/reference.cpp
                            PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
if(TARGET stepbound_app)
    add_test_folder(app LIBRARIES stepbound_app HEADERS <QTest> <QtWidgets>)

    file(GLOB benchmark CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(stepbound-bench ${benchmark})
    set_target_properties(stepbound-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    target_link_libraries(stepbound-bench PRIVATE stepbound_app Qt6::Test)
endif()

# Always compiled, so that it stays correct; only Clang can link it.
add_library(reader_fuzzer OBJECT fuzz/reader_fuzzer.cpp)
target_link_libraries(reader_fuzzer PUBLIC stepbound_io)
if(STEPBOUND_FUZZ)
    add_executable(stepbound-fuzz core/support/reader_check.cpp)
    target_link_libraries(stepbound-fuzz PRIVATE reader_fuzzer -fsanitize=fuzzer)
endif()
