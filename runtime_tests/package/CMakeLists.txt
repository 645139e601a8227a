# The module, Conan, Meson and PlatformIO need tools of their own, so .ci/run calls consume.sh for those.
foreach(way IN ITEMS include_path moved_prefix archive deb fetch_content subdirectory pkg_config
    single_header types types_without_boost own_boost bare_boost exported_types)
  add_test(NAME package.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/consume.sh ${way})
  set_tests_properties(package.${way} PROPERTIES ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
endforeach()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/include/foldsort/core/version.hpp)
add_test(NAME package.manifest COMMAND ${CMAKE_COMMAND} -DVERSION=${PROJECT_VERSION}
  -DMANIFEST=${PROJECT_SOURCE_DIR}/library.json -P ${CMAKE_CURRENT_SOURCE_DIR}/manifest.cmake)
