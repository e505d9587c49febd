cmake_minimum_required(VERSION 3.22)
project(Stepbound VERSION 1.1.0 DESCRIPTION "Real-time schedulability, made visible" LANGUAGES CXX)

option(STEPBOUND_CLI "Build the file readers and stepbound-cli (needs Qt Core)" ${PROJECT_IS_TOP_LEVEL})
option(STEPBOUND_WINDOW "Build the window (needs Qt Widgets and QCustomPlot)" ${STEPBOUND_CLI})
option(STEPBOUND_TESTS "Build the tests and the benchmark" ${STEPBOUND_CLI})
option(STEPBOUND_STRICT "Treat warnings as errors" OFF)
option(STEPBOUND_UNITY "Compile each folder as one file, which is much quicker from scratch" ON)
option(STEPBOUND_QUICK_BUILD "Optimise only the analyses fully, for a shorter build" OFF)
option(STEPBOUND_FUZZ "Link the fuzzer of the readers (needs Clang)" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(GNUInstallDirs)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                    -Wnon-virtual-dtor -Woverloaded-virtual
                    # Designated initialisers leave defaults out on purpose.
                    -Wno-missing-field-initializers
                    $<$<BOOL:${STEPBOUND_STRICT}>:-Werror>)

set(lightly_optimised $<$<AND:$<CONFIG:Release>,$<BOOL:${STEPBOUND_QUICK_BUILD}>>:-Og>)

# Compiles the target's sources a folder at a time, so private names must differ within a folder and its subfolders.
function(batch_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${STEPBOUND_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        if(source MATCHES "\\.cpp$")
            file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
            string(REGEX MATCH "^(tests/)?[a-z]+(/[a-z]+)?/" folder ${path})
            string(MAKE_C_IDENTIFIER ${folder} batch)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch})
        endif()
    endforeach()
endfunction()

add_subdirectory(core)
if(STEPBOUND_CLI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
    add_subdirectory(core/io)
    add_subdirectory(app/cli)
    if(STEPBOUND_WINDOW)
        find_package(Qt6 6.4 REQUIRED COMPONENTS Concurrent LinguistTools PrintSupport Svg Widgets)
        add_subdirectory(app)
    endif()
    add_subdirectory(resources/package)
    if(STEPBOUND_TESTS)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
