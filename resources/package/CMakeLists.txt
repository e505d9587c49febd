# What is installed beside the library, and the Debian package. The programs carry their own copy of all that they read.

set(programs stepbound-cli)
if(TARGET stepbound)
    list(APPEND programs stepbound)
    install(FILES stepbound.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ../icons/stepbound.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(DIRECTORY ../lessons DESTINATION ${CMAKE_INSTALL_DATADIR}/stepbound)
endif()
install(TARGETS ${programs} BUNDLE DESTINATION .)

# Debian wants manual pages and changelogs packed, and with no date in them.
find_program(GZIP gzip)
function(install_packed source destination)
    if(GZIP)
        set(packed ${CMAKE_CURRENT_BINARY_DIR}/${source}.gz)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
        execute_process(COMMAND ${GZIP} -9n INPUT_FILE ${CMAKE_CURRENT_SOURCE_DIR}/${source} OUTPUT_FILE ${packed})
        install(FILES ${packed} DESTINATION ${destination})
    else()
        install(FILES ${source} DESTINATION ${destination})
    endif()
endfunction()

foreach(program IN LISTS programs)
    install_packed(${program}.1 ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
install(DIRECTORY ../examples DESTINATION ${CMAKE_INSTALL_DATADIR}/stepbound)
set(documents ${CMAKE_INSTALL_DATADIR}/doc/stepbound)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents} PATTERN take-screenshots EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${documents})
install(FILES copyright DESTINATION ${documents})
install_packed(changelog ${documents})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Stepbound project <maintainers@stepbound.example>")
set(CPACK_PACKAGE_DESCRIPTION "Edit real-time task sets, see their request curves, response times and
schedules in live plots, and teach from them. Includes a command line and a
C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded, not linked, so they cannot be found from the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, qt6-svg-plugins | libqt6svg6 (<< 6.7)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, fonts-noto-cjk | fonts-wqy-microhei")
include(CPack)
