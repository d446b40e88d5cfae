#include "core/text.h"

#include "core/list.h"
#include "support/support.h"

TEST_CASE("a word is in a list only as a whole, in any case") {
  for (const char* word : {"mean", "AVG", "sum"}) CHECK(core::is_one_of(word, "mean avg  Sum"));
  for (const char* word : {"", "mea", "means", "mean avg"})
    CHECK_FALSE(core::is_one_of(word, "mean avg  sum "));
}

TEST_CASE("a long list is cut, and says how much is left out") {
  const std::vector<std::string> names{"a", "b", "c"};
  CHECK(core::join_first(names, 3) == "a, b, c");
  CHECK(core::join_first(names, 1) == "a and 2 more");
  CHECK(core::join_first(names, 2, "; ...", "; ") == "a; b; ...");
  CHECK(core::unused_names(core::unused({"time: s", "b"}, "not judged")) == "time: s, b");
}

TEST_CASE("add_once keeps the first of each, up to its limit") {
  std::vector<std::string> names;
  for (const char* name : {"b", "a", "b", "c", "d"}) core::add_once(names, name, 3);
  CHECK(core::join(names) == "b, a, c");
}
