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
if("module" IN_LIST foldsort_FIND_COMPONENTS AND
    (foldsort_FIND_REQUIRED_module OR CMAKE_VERSION VERSION_GREATER_EQUAL 3.28))
  include("${CMAKE_CURRENT_LIST_DIR}/foldsortModule.cmake")
  get_target_property(foldsort_detail_include foldsort::foldsort INTERFACE_INCLUDE_DIRECTORIES)
  foldsort_detail_add_module("${foldsort_detail_include}")
  set(foldsort_module_FOUND TRUE)
endif()

foreach(foldsort_component IN LISTS foldsort_FIND_COMPONENTS)
  if(foldsort_FIND_REQUIRED_${foldsort_component} AND NOT foldsort_${foldsort_component}_FOUND)
    set(foldsort_FOUND FALSE)
    string(CONCAT foldsort_NOT_FOUND_MESSAGE "foldsort has the components `module` and `types`. "
      "The second needs Boost 1.74 or later: install it (Debian: libboost-dev) or set Boost_ROOT")
  endif()
endforeach()
