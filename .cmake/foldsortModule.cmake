# Defines foldsort::module, in the source tree and in the installed package alike. A compiled module
# suits only one compiler and one set of flags, so it is always built by the project that imports it.
function(foldsort_detail_add_module include_folder)
  if(TARGET foldsort::module)
    return()
  elseif(CMAKE_VERSION VERSION_LESS 3.28)
    message(FATAL_ERROR "foldsort::module needs CMake 3.28 or later. foldsort::foldsort does not.")
  endif()
  add_library(foldsort_module STATIC EXCLUDE_FROM_ALL)
  add_library(foldsort::module ALIAS foldsort_module)
  target_sources(foldsort_module PUBLIC FILE_SET CXX_MODULES
    BASE_DIRS "${include_folder}" FILES "${include_folder}/foldsort/foldsort.cppm")
  target_link_libraries(foldsort_module PUBLIC foldsort::foldsort)
endfunction()
