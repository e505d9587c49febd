set(CMAKE_AUTOMOC ON)

set(STEPBOUND_QCUSTOMPLOT_SOURCE "" CACHE PATH "A folder with qcustomplot.h and .cpp, where no Qt 6 package exists")
if(STEPBOUND_QCUSTOMPLOT_SOURCE)
    add_library(qcustomplot STATIC ${STEPBOUND_QCUSTOMPLOT_SOURCE}/qcustomplot.cpp
                                   ${STEPBOUND_QCUSTOMPLOT_SOURCE}/qcustomplot.h)
    target_include_directories(qcustomplot SYSTEM PUBLIC ${STEPBOUND_QCUSTOMPLOT_SOURCE})
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    target_compile_options(qcustomplot PRIVATE -w)
    set(plot_library qcustomplot)
else()
    find_package(QCustomPlotQt6 QUIET)
    if(QCustomPlotQt6_FOUND)
        set(plot_library QCustomPlotQt6::QCustomPlotQt6)
    else()
        find_package(PkgConfig QUIET)
        if(PkgConfig_FOUND)
            pkg_check_modules(QCustomPlot QUIET IMPORTED_TARGET GLOBAL qcustomplot-qt6)
        endif()
        if(NOT QCustomPlot_FOUND)
            message(FATAL_ERROR "QCustomPlot for Qt 6 is missing. Install it, or unpack its source and pass "
                                "-DSTEPBOUND_QCUSTOMPLOT_SOURCE=FOLDER.")
        endif()
        set(plot_library PkgConfig::QCustomPlot)
    endif()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/app/(cli/[^/]*|main\\.cpp)$")
add_library(stepbound_app STATIC ${sources})
batch_by_folder(stepbound_app)
target_compile_options(stepbound_app PRIVATE ${lightly_optimised})
target_link_libraries(stepbound_app PUBLIC stepbound_io Qt6::Widgets Qt6::Concurrent Qt6::Svg Qt6::PrintSupport
                                    PRIVATE ${plot_library})
target_precompile_headers(stepbound_app PRIVATE <QtWidgets>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/*.qss ${resources}/icons/*.svg ${resources}/examples/*.json
     ${resources}/lessons/*.json)
qt_add_resources(stepbound_app bundled PREFIX / BASE ${resources} FILES ${bundled})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(stepbound_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/stepbound_*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent -nounfinished)
qt_add_resources(stepbound_app translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled_catalogues})

# On Windows it opens no console, and on macOS it is a bundle. Elsewhere these do nothing.
add_executable(stepbound WIN32 MACOSX_BUNDLE main.cpp)
set_target_properties(stepbound PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME Stepbound MACOSX_BUNDLE_GUI_IDENTIFIER stepbound
                                           MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
target_link_libraries(stepbound PRIVATE stepbound_app)
