# The module, Conan and Meson need tools of their own, so .ci/run calls consume.sh for those.
foreach(way IN ITEMS moved_prefix archive deb fetch_content subdirectory pkg_config single_header
    types types_without_boost own_boost bare_boost exported_types)
  add_test(NAME package.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/consume.sh ${way})
  set_tests_properties(package.${way} PROPERTIES ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
endforeach()
