# Defines foldsort::types, in the source tree and in the installed package alike, and sets
# FOLDSORT_FOUND_HANA. Boost is looked for where the library is used, not where it was installed.

# A block, so that the caller's own Boost_* variables stay as they are.
block(SCOPE_FOR VARIABLES PROPAGATE FOLDSORT_FOUND_HANA)
  if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 CONFIG QUIET)
  endif()

  if(TARGET Boost::headers)
    set(FOLDSORT_FOUND_HANA TRUE)
    set(hana Boost::headers)
  else()
    # No such target exists, so CMake prints its name, but only to those who link foldsort::types.
    set(FOLDSORT_FOUND_HANA FALSE)
    set(hana foldsort::types_needs_Boost_1.74_or_later__install_libboost-dev_or_set_Boost_ROOT)
  endif()

  if(NOT TARGET foldsort::types)
    get_target_property(is_installed foldsort::foldsort IMPORTED)
    if(is_installed)
      add_library(foldsort::types INTERFACE IMPORTED)
      target_link_libraries(foldsort::types INTERFACE foldsort::foldsort ${hana})
    else()
      add_library(foldsort_types INTERFACE)
      add_library(foldsort::types ALIAS foldsort_types)
      target_link_libraries(foldsort_types INTERFACE foldsort::foldsort ${hana})
    endif()
  endif()
endblock()
