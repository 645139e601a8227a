// Makes up probes, and judges what a table says of them.
#include "runtime_tests/combinations/model.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/support/failure.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <limits>
#include <sstream>
#include <string>
#include <vector>

namespace oracle {
namespace {

// The numbers that a careless conversion would confuse with `number`, as `type` can hold them.
std::vector<part> numbers_near(long double number, const column& type) {
  std::vector<part> near;
  for (const long double each :
       {number, number + 1, number - 1, number + 0.5L, number * (1 + 0x1p-30L), -number,
        number + 0x1p8L, number - 0x1p16L, number + 0x1p32L, number - 0x1p32L,
        std::numeric_limits<long double>::quiet_NaN()})
    if (type.kind == column::real) {
      near.push_back({{converted(each, type)}});
    } else if (std::isfinite(each)) {
      near.push_back({{converted(std::trunc(each), type)}});
    }
  return near;
}

// Itself; null; a unit longer or shorter; and with any one unit changed.
std::vector<part> sequences_near(const part& sample, const column& type) {
  const part null{.units = {}, .is_null = true};
  if (type.is_always_null) return {null};
  std::vector<part> near{{sample.units}};
  if (type.may_be_null) near.push_back(null);
  for (std::size_t i = 0; i != sample.units.size(); ++i) {
    long double& unit = near.emplace_back(sample).units[i];
    unit = unit == 'q' ? 'r' : 'q';
  }
  if (type.kind == column::text) {
    near.emplace_back(part{sample.units}).units.push_back('a');
    if (!sample.units.empty()) near.emplace_back(sample).units.pop_back();
  }
  std::erase_if(near, [&](const part& each) { return each.units.size() > type.most_units; });
  return near;
}

// Each part strays in turn, while the others stay as close to the sample as their types allow.
std::vector<key> probes_near(const key& sample, const columns& types) {
  std::vector<std::vector<part>> choices;
  key closest;
  for (std::size_t i = 0; i != types.size(); ++i) {
    const bool is_number = types[i].kind == column::integer || types[i].kind == column::real;
    choices.push_back(is_number ? numbers_near(sample[i].units[0], types[i])
                                : sequences_near(sample[i], types[i]));
    if (choices[i].empty()) return {};
    closest.push_back(choices[i][0]);
  }
  std::vector<key> probes;
  for (std::size_t i = 0; i != types.size(); ++i)
    for (const part& choice : choices[i]) probes.emplace_back(closest)[i] = choice;
  return probes;
}

std::string shown(const key& probe) {
  std::ostringstream out;
  out.precision(20);
  for (const part& each : probe) {
    out << (each.is_null ? "(null" : "(");
    for (const long double& unit : each.units)
      out << (&unit == each.units.data() ? "" : " ") << unit;
    out << ')';
  }
  return out.str();
}

answer answer_to(const trial& given, const rows& sorted, const key& probe) {
  std::ptrdiff_t lower = 0, upper = 0;
  for (const row& each : sorted) {
    const int sign = compare(given, each.key, probe);
    lower += sign < 0 ? 1 : 0;
    upper += sign <= 0 ? 1 : 0;
  }
  const bool is_there = lower != upper;
  return {is_there ? lower : std::ssize(sorted),
          lower,
          upper,
          lower,
          upper,
          static_cast<std::size_t>(upper - lower),
          is_there,
          {is_there ? sorted[static_cast<std::size_t>(lower)].tag : no_tag}};
}

// Null begins with nothing but itself.
bool begins_with(const trial& given, part text, const part& start) {
  if (text.units.size() > start.units.size() && !start.is_null)
    text.units.resize(start.units.size());
  return compare(text, start, given.folds_case) == 0;
}

// The first of the longest keys that begin the probe, and the rows that the probe begins.
std::vector<std::ptrdiff_t> answer_by_prefix(const trial& given, const rows& sorted,
                                             const key& probe) {
  std::ptrdiff_t longest = std::ssize(sorted), before = 0, within = 0, place = 0;
  std::size_t length_to_beat = 0;
  for (const row& each : sorted) {
    if (begins_with(given, probe[0], each.key[0]) && each.key[0].units.size() >= length_to_beat) {
      longest = place;
      length_to_beat = each.key[0].units.size() + 1;
    }
    if (begins_with(given, each.key[0], probe[0])) {
      ++within;
    } else if (compare(given, each.key, probe) < 0) {
      ++before;
    }
    ++place;
  }
  return {longest, before, before + within};
}

// False after a wrong answer, so that one fault is not reported for a thousand probes.
bool expect_answer(const trial& given, const rows& sorted, const key& probe, const key& sought,
                   auto ask) {
  bool is_refused = false;
  for (std::size_t i = 0; i != probe.size(); ++i)
    is_refused = is_refused || (probe[i].is_null && !given.columns[i].may_be_null);
  answer found{};
  const std::string failure = support::failure_of([&] { found = ask(); });
  const answer expected = answer_to(given, sorted, sought);

  INFO("the probe ", shown(probe), " with ", given.name);
  bool is_right = true;
  const auto expect = [&](const char* member, const auto& got, const auto& wanted) {
    CHECK_MESSAGE(got == wanted, doctest::String(member));
    is_right = is_right && got == wanted;
  };
  expect("the failure", failure, std::string(is_refused ? "table: the C string is null" : ""));
  if (is_refused || !is_right) return is_right;
  expect("find", found.find, expected.find);
  expect("contains", found.contains, expected.contains);
  expect("count", found.count, expected.count);
  expect("lower_bound", found.lower_bound, expected.lower_bound);
  expect("upper_bound", found.upper_bound, expected.upper_bound);
  expect("the start of equal_range", found.range_begin, expected.range_begin);
  expect("the end of equal_range", found.range_end, expected.range_end);
  for (const int tag : found.tags) expect("at, get_if or value_or", tag, expected.tags[0]);
  if (!found.by_prefix.empty()) {
    const std::vector<std::ptrdiff_t> by_prefix = answer_by_prefix(given, sorted, sought);
    expect("longest_prefix", found.by_prefix[0], by_prefix[0]);
    expect("the start of equal_prefix_range", found.by_prefix[1], by_prefix[1]);
    expect("the end of equal_prefix_range", found.by_prefix[2], by_prefix[2]);
  }
  return is_right;
}

} // namespace

void expect_places_of_samples(const trial& given, const std::vector<std::ptrdiff_t>& places) {
  const rows sorted = sorted_input(given);
  std::size_t right = 0;
  while (right != places.size() &&
         places[right] == answer_to(given, sorted, given.samples[right].key).find)
    ++right;
  INFO("find in constant evaluation with ", given.name);
  CHECK(right == places.size());
}

void expect_answers_to_samples(const trial& given, const searcher& table) {
  const rows sorted = sorted_input(given);
  for (std::size_t i = 0; i != given.samples.size(); ++i) {
    const key& probe = given.samples[i].key;
    if (!expect_answer(given, sorted, probe, probe,
                       [&] { return table.by_sample(table.table, i); }))
      return;
  }
}

void expect_answers_to_probes(const trial& given, const columns& probe, const searcher& table) {
  const rows sorted = sorted_input(given);
  bool has_asked = false;
  for (const row& sample : given.samples)
    for (const key& each : probes_near(sample.key, probe)) {
      key sought;
      for (std::size_t i = 0; i != each.size(); ++i)
        sought.push_back(as_sought(each[i], probe[i], given.columns[i]));
      if (!expect_answer(given, sorted, each, sought,
                         [&] { return table.by_value(table.table, each); }))
        return;
      has_asked = true;
    }
  expect_true(given, "some probe fits these types", has_asked);
}

} // namespace oracle
