if(CMAKE_VERSION VERSION_LESS 3.25)
  set(foldsort_FOUND FALSE)
  set(foldsort_NOT_FOUND_MESSAGE "foldsort needs CMake 3.25 or later")
  return()
endif()

cmake_policy(VERSION 3.25) # Ends with this file.

include("${CMAKE_CURRENT_LIST_DIR}/foldsortTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/foldsortTypes.cmake")
if("types" IN_LIST foldsort_FIND_COMPONENTS)
  foldsort_detail_find_hana()
  set(foldsort_types_FOUND ${FOLDSORT_FOUND_HANA})
endif()

foreach(foldsort_component IN LISTS foldsort_FIND_COMPONENTS)
  if(foldsort_FIND_REQUIRED_${foldsort_component} AND NOT foldsort_${foldsort_component}_FOUND)
    set(foldsort_FOUND FALSE)
    string(CONCAT foldsort_NOT_FOUND_MESSAGE "foldsort has one component, `types`, and it needs "
      "Boost 1.74 or later: install it (Debian: libboost-dev) or set Boost_ROOT")
  endif()
endforeach()
