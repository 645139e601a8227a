// Trees as indented text and as Graphviz DOT.
#pragma once

// GCC would warn that a parameter in here shadows a global that the user declares later.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#include <foldsort/draw/dot.hpp>
#include <foldsort/draw/text.hpp>
#pragma GCC diagnostic pop
