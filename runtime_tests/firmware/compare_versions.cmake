# Runs the images OURS and THEIRS with the command RUN. Each prints lines of a part's name, its
# instructions and a digest of its answers. The digests must agree, and no part of OURS may take more
# than MOST_PERCENT of the other's instructions.
cmake_minimum_required(VERSION 3.25)

foreach(image IN ITEMS OURS THEIRS)
  execute_process(COMMAND ${RUN} ${${image}} OUTPUT_VARIABLE output ERROR_VARIABLE output
    COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "[a-z_]+ [0-9]+ [0-9]+" lines_of_${image} "${output}")
  if(NOT lines_of_${image})
    message(FATAL_ERROR "${${image}} printed no part:\n${output}")
  endif()
endforeach()

foreach(ours theirs IN ZIP_LISTS lines_of_OURS lines_of_THEIRS)
  message(STATUS "${ours}, against ${theirs}")
  separate_arguments(ours)
  separate_arguments(theirs)
  list(POP_FRONT ours part our_instructions our_digest)
  list(POP_FRONT theirs their_part their_instructions their_digest)
  if(NOT "${part} ${our_digest}" STREQUAL "${their_part} ${their_digest}")
    message(FATAL_ERROR "The two versions of ${part} answer differently")
  endif()
  math(EXPR limit "${their_instructions} * ${MOST_PERCENT} / 100")
  if(our_instructions GREATER limit)
    message(FATAL_ERROR "${part} takes more than ${limit} instructions")
  endif()
endforeach()
