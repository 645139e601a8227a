// The parts of Hana that have a parameter called `I` or `Bool`, which <complex.h> and X11 define as
// macros. Every header of types/ reaches this one before it includes any other part.
#pragma once

#pragma push_macro("I")
#pragma push_macro("Bool")
#undef I
#undef Bool
#include <boost/hana/and.hpp>
#include <boost/hana/eval_if.hpp>
#include <boost/hana/find_if.hpp>
#include <boost/hana/functional/placeholder.hpp>
#include <boost/hana/if.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/not.hpp>
#include <boost/hana/or.hpp>
#include <boost/hana/value.hpp>
#include <boost/hana/while.hpp>
#pragma pop_macro("Bool")
#pragma pop_macro("I")

namespace foldsort::types::detail {
namespace hana = boost::hana;
} // namespace foldsort::types::detail
