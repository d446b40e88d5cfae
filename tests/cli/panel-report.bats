load helpers

limits() { panel-limits -p m236hgj --format json "$@" || true; }

@test "the exit code is the overall verdict" {
  limits vcc=5V >good
  limits vcc=7V >bad
  limits bright-dots=1 >open
  run -0 panel-report --strict good
  says "PASS  Panel report" "2 passed" "M236HGJ-L21 (datasheet 3.0)"
  run -0 panel-report good open
  says "WARN" "Not checked: bright-dots"
  run -1 panel-report --strict good open
  run -1 panel-report good bad
}

@test "a file that is empty, missing, cut off or doctored fails the report" {
  limits vcc=5V >good
  : >empty
  head -c 100 good >cut-off
  limits vcc=7V | sed 's/"verdict":"fail"/"verdict":"pass"/' >doctored
  for file in empty missing cut-off doctored; do
    run -1 panel-report -q --to json good "$file"
    failing step
  done
  run -1 panel-report --expect panel-limits,optics-calc good
  says "optics-calc: it was expected"
}

@test "with nothing to check, a failing report replaces the earlier one" {
  limits vcc=5V | panel-report -o report.html
  run -2 panel-report -o report.html </dev/null
  grep -q '<title>FAIL' report.html
  run -2 panel-report <<<'{"tool":"optics-calc","subject":"cct","verdict":"pass","values":{"cct_k":6504},"checks":[]}'
  says FAIL
}

@test "--run records a step that crashed, even after a good record" {
  limits vcc=5V >good
  # shellcheck disable=SC2016
  for script in 'cat good; kill -KILL $$' 'cat good; exit 3' 'cat good; exit 1' 'cat good; echo oops' true; do
    run -0 panel-report -q --run step -- sh -c "$script"
    failing step
  done
  run -0 panel-report -q --run step -- ./absent
  says "cannot run './absent': No such file or directory"
}

@test "--run passes a step's own verdict on as it is" {
  run -0 panel-report --run supply -- panel-limits -p m236hgj --format json vcc=5.7V
  same "$output" "$(limits vcc=5.7V)"
  run -0 --separate-stderr panel-report --run lid --no-records -- echo closed
  json .verdict pass
}

@test "--run hands a signal on, and waits for the step to tidy up" {
  # shellcheck disable=SC2016
  run -143 panel-report -q --run bench -- sh -c 'trap "sleep 0.1; touch tidy; exit 0" TERM; kill -TERM $PPID; sleep 0.3'
  failing step
  [[ -e tidy ]]
}

@test "JUnit and TAP count what failed and what was skipped" {
  limits vcc=5.7V bright-dots=1 >records
  run -1 panel-report -o report.xml records
  run -0 python3 -c 'import xml.etree.ElementTree as e; r = e.parse("report.xml").getroot()
print(r.get("tests"), r.get("failures"), r.get("skipped"), r.find(".//*[failure]").get("name"))'
  same "$output" "3 1 1 vcc"
  run -1 panel-report --to tap records
  says "1..3" "not ok 1 - panel-limits: readings: vcc" "ok 3 - panel-limits: readings: bright-dots # SKIP"
  run -1 panel-report --to tap --strict records
  says "not ok 3"
}

@test "no two JUnit cases have one name" {
  { limits vcc=5.7V; limits vcc=5V | jq -c '.subject += " (2)"'; limits vcc=5V | jq -c '.checks += .checks'; } >records
  run -1 panel-report -o report.xml records
  run -0 python3 -c 'import xml.etree.ElementTree as e; cases = list(e.parse("report.xml").iter("testcase"))
print(len(cases), len({(c.get("classname"), c.get("name")) for c in cases}))'
  same "$output" "8 8"
}

@test "the unit of the environment is in every format, and is read back" {
  export PANEL_STARTED=2026-03-01T08:00:00+01:00 PANEL_LOT=L7 PANEL_STATION=north PANEL_OPERATOR='op "2"'
  run -0 limits vcc=5V
  json 'has("dut")' false
  PANEL_SERIAL=SN1 limits vcc=5V >records
  run -0 panel-report --to json records
  json '.dut | .serial, .started, .lot, .station, .operator' 'SN1 2026-03-01T08:00:00+01:00 L7 north op "2"'
  for format in text csv junit html; do
    run -0 panel-report --to "$format" records
    says SN1
  done
  PANEL_SERIAL=SN1 PANEL_STARTED=01/03/2026 run -2 panel-limits -p m236hgj vcc=5V
  says "is not an ISO 8601 time"
}

@test "a limit's page and basis are in every format" {
  limits vcc=5V | jq -c '.checks[0] += {basis: "driver", page: 417} |
    .checks[1] += {basis: "extracted", verdict: "warn"} | .verdict = "warn"' >records
  for format in text json csv junit tap html; do
    run -0 panel-report --to "$format" records
    says driver 417 extracted
  done
}
