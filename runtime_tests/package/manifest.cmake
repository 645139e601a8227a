# PlatformIO's MANIFEST must give the library's VERSION, and no licence.
cmake_minimum_required(VERSION 3.25)
file(READ ${MANIFEST} manifest)

string(JSON version GET "${manifest}" version)
if(NOT version STREQUAL VERSION)
  message(SEND_ERROR "library.json has version ${version}, and version.hpp has ${VERSION}")
endif()

string(JSON licence ERROR_VARIABLE is_absent GET "${manifest}" license)
if(NOT is_absent)
  message(SEND_ERROR "library.json declares a licence: ${licence}")
endif()
