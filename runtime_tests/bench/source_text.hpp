// Real source to search: our own headers.
#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

namespace bench {

// A megabyte of C++, over again if need be. The working folder must be the project's.
inline std::string megabyte_of_source() {
  std::string source;
  while (source.size() < 1U << 20U)
    for (const auto& file : std::filesystem::recursive_directory_iterator("include"))
      if (std::ifstream text(file.path()); file.is_regular_file())
        source.append(std::istreambuf_iterator<char>(text), {});
  source.resize(1U << 20U);
  return source;
}

} // namespace bench
