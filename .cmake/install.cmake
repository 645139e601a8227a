# The installed package. Every path in it is relative, so the prefix can move.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/foldsort)

install(DIRECTORY include/foldsort DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES .gdb/foldsort.py DESTINATION ${CMAKE_INSTALL_DATADIR}/foldsort/gdb)
install(TARGETS foldsort EXPORT foldsortTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS foldsort_types EXPORT foldsortTargets)
export(EXPORT foldsortTargets NAMESPACE foldsort::)
install(EXPORT foldsortTargets NAMESPACE foldsort:: DESTINATION ${package_folder})

# A new first number may need upgrade steps, which docs/changelog.md gives.
write_basic_package_version_file(foldsortConfigVersion.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES .cmake/foldsortConfig.cmake .cmake/foldsortModule.cmake .cmake/foldsortTypes.cmake
  ${PROJECT_BINARY_DIR}/foldsortConfigVersion.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pkgconfig_to_include
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(.cmake/foldsort.pc.in foldsort.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/foldsort.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_FILE_NAME foldsort-${PROJECT_VERSION})
  set(CPACK_PACKAGE_CONTACT "foldsort maintainers")
  set(CPACK_PACKAGE_VENDOR "foldsort maintainers")
  set(CPACK_DEBIAN_PACKAGE_NAME libfoldsort-dev)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS libboost-dev)
  include(CPack)
endif()
