# Includes between the parts in FOLDER point one way only, the umbrellas reach every header, the
# listing of a part's folder is its API, and the headers are ASCII.
cmake_minimum_required(VERSION 3.25)

# What each part may include, besides itself and core.
set(may_include_table sort check)
set(may_include_check sort)
set(may_include_types sort boost)
set(may_include_laws derive check schemes)
set(may_include_derive schemes)
set(may_include_draw schemes)
set(may_include_foldsort check derive laws schemes sort table)

file(GLOB_RECURSE headers RELATIVE ${FOLDER} ${FOLDER}/*.hpp)
set(unreached ${headers})
list(FILTER unreached INCLUDE REGEX /)

foreach(header IN LISTS headers)
  string(REGEX MATCH "^[a-z]+" part ${header})
  file(STRINGS ${FOLDER}/${header} includes REGEX "^ *# *include *(\"|<foldsort/|<boost/)")
  foreach(include IN LISTS includes)
    set(allowed core ${part} ${may_include_${part}})
    string(REGEX REPLACE "^[^<]*<(foldsort/)?([^>]+)>.*" "\\2" included "${include}")
    string(REGEX MATCH "^[a-z]+" included_part "${included}")
    if(NOT included_part IN_LIST allowed)
      message(SEND_ERROR "${header} may not have ${include}")
    endif()
    list(REMOVE_ITEM unreached ${included})
  endforeach()

  # MSVC warns of any other character under an East Asian code page (C4819).
  file(READ ${FOLDER}/${header} text)
  if(text MATCHES "[^\n -~]")
    message(SEND_ERROR "${header} has a character that is not printable ASCII")
  endif()

  # Each public name has its contract above it, in a `///` comment.
  file(STRINGS ${FOLDER}/${header} contracts REGEX "^/// ")
  if(header MATCHES "/.*/" AND contracts)
    message(SEND_ERROR "${header} defines a public name, so it belongs directly in ${part}/")
  elseif(header MATCHES "^[^/]+/[^/]+$" AND NOT contracts)
    message(SEND_ERROR "${header} defines no public name, so it belongs one level down")
  endif()
endforeach()

if(unreached OR NOT headers)
  message(SEND_ERROR "No header includes: ${unreached}")
endif()
