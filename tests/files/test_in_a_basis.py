"""From users' files to a projection and a report, without Python."""

import json
import re
import zipfile

import numpy as np
import pandas as pd
import pytest

from pensionkit.basis import file_source as data
from pensionkit.basis import load
from pensionkit.cli import main
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.opening import opening_members, opening_stocks
from pensionkit.engines.occupational.people.rates import exit_rates
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.yearly.data_checks import findings, live_sources


def opening(basis):
    """Head counts, and each cell's mean pay."""
    people, pay = opening_members(basis, Grid.of(basis, basis.valuation_year))
    return people, np.broadcast_to(pay.each(pay.scale[None])[0, ..., 0], people.shape)


def made_up_members(count=400):
    random = np.random.default_rng(0)
    age = random.integers(25, 60, count)
    service = random.integers(0, age - 22)
    return pd.DataFrame(
        {
            "사번": [f"ZQ{number:06}" for number in range(count)],
            "성명": "갑을병",
            "성별": random.choice(["남", "여"], count),
            "생년월일": [f"{2014 - years}.03.17" for years in age],
            "임용일": [f"{2014 - years}0901" for years in service],
            "직종": random.choice(["일반직", "교육직", "경찰"], count),
            "기준소득월액": 2_500_000 + 90_000 * service + random.integers(0, 500_000, count),
        }
    )


CENSUS = 'members:\n  census: {file: a.csv, groups: {general: "*"}, scale_head_count: true%s}'


def test_the_reconstruction_written_out_and_read_back_projects_the_same(basis_with):
    shipped = load("geps-2014").with_values({"pay.reference_average": 4e6})
    people, pay = opening(shipped)
    service, group, sex, entry = place = np.nonzero(people)
    members = {"group": np.array(list(shipped.members.groups))[group], "sex": np.array(["M", "F"])[sex]}
    members |= {"age": service + entry + 18, "service": service, "count": people[place], "amount": pay[place]}
    pensioners = [
        {
            "type": kind,
            "sex": "MF"[sex],
            "age": age,
            "count": counts[sex, age],
            "annual amount": amounts[sex, age] / counts[sex, age],
        }
        for kind, (counts, amounts) in zip(
            ["퇴직연금", "유족연금", "대기자"], opening_stocks(shipped), strict=True
        )
        for sex, age in np.argwhere(counts)
    ]
    start_age = json.dumps(shipped.pensioners.deferred_start_age)
    text = (
        f"members: {{census: {{file: a.csv}}, count: 1}}\npay: {{reference_average: 4000000}}\npensioners: "
        f"{{census: {{file: b.csv, start_age: {start_age}}}, retired: null, survivors: null}}"
    )
    own = basis_with(text, a=pd.DataFrame(members), b=pd.DataFrame(pensioners))
    columns = ["members", "pensioners", "payroll", "income", "outgo"]
    assert project(own).table[columns].to_numpy() == pytest.approx(
        project(shipped).table[columns].to_numpy(), rel=1e-6
    )


def test_a_census_keeps_its_people_and_payroll_even_outside_the_basiss_ages(basis_with):
    members = made_up_members()
    members.loc[0, ["생년월일", "임용일"]] = "1940.01.01", "20100301"
    members.loc[1, ["생년월일", "임용일"]] = "1944.01.01", "19640301"
    basis = basis_with(CENSUS % "", a=members)
    people, pay = opening(basis)
    assert people.sum(axis=(0, 2, 3)).tolist() == [
        (members["직종"] != "교육직").sum(),
        (members["직종"] == "교육직").sum(),
    ]
    assert (people * pay).sum() == pytest.approx(members["기준소득월액"].sum())
    assert basis.average_pay == pytest.approx(members["기준소득월액"].mean())
    assert (people * pay)[50].sum() == pytest.approx(members.loc[1, "기준소득월액"])
    assert project(basis).table["members"].iloc[0] == pytest.approx(400, rel=0.01)


def test_a_cross_tabulation_is_completed_only_when_asked(basis_with):
    table = "연령,5년 미만,5~9년,10~14년\n30~34세,400,900,200\n35~39세,100,600,1100"
    text = "members:\n  census: {file: a.csv, scale_head_count: true, reconstruct: [%s]}"
    for given, asked in [("", "female_share"), ("sex", "pay under `reconstruct`"), ("sex, pay", "`groups`")]:
        with pytest.raises(InputError, match=asked):
            opening(basis_with(text % given, a=table))
    basis = basis_with(text % "sex, pay, group", a=table)
    people, pay = opening(basis)
    assert [people[start : start + 5].sum() for start in (0, 5, 10)] == pytest.approx([500, 1500, 1300])
    assert people.sum(axis=(0, 3)).min() > 100
    assert np.average(pay, weights=people) == pytest.approx(basis.pay.average)


def test_ages_alone_take_their_service_from_the_reconstruction(basis_with):
    basis = basis_with(
        CENSUS % ", reconstruct: [service]", a="age,sex,count,amount\n30,M,10,3000000\n70,F,5,5000000"
    )
    people, pay = opening(basis)
    ages = Grid.of(basis, 2014).ages
    assert (people[:, 0, 0][ages == 30].sum(), people[:, 0, 1][ages == 70].sum()) == pytest.approx((10, 5))
    assert (people * pay).sum() == pytest.approx(55e6)
    assert project(basis).table["leavers"].iloc[0] > 4


def test_a_head_count_meant_for_other_members_is_refused(basis_with):
    with pytest.raises(InputError, match="400 members.*`scale_head_count"):
        project(basis_with('members:\n  census: {file: a.csv, groups: {general: "*"}}', a=made_up_members()))


def test_more_than_a_few_impossible_records_are_refused(basis_with):
    members = made_up_members()
    members.loc[:9, "임용일"] = "19500101"
    with pytest.raises(InputError, match=r"2.5% .*rows 2-11.*`max_rejected`"):
        opening(basis_with(CENSUS % "", a=members))
    assert opening(basis_with(CENSUS % ", max_rejected: 0.03"))[0].sum() == 390


def test_a_census_of_another_year_is_refused(basis_with):
    with pytest.raises(InputError, match="needs 2014, but the file is for 2012; set `year`"):
        opening(basis_with(CENSUS % "", a="year,sex,age,service,amount\n2012,M,40,10,4000000"))


def test_a_file_is_read_once_until_it_changes(basis_with):
    basis = basis_with(CENSUS % "", a=made_up_members())
    before = data._read.cache_info().misses
    opening(basis)
    opening(basis.with_scenarios("S8"))
    assert data._read.cache_info().misses == before + 1
    assert opening(basis_with(CENSUS % "", a=made_up_members(300)))[0].sum() == 300


def test_deferred_members_start_their_pension_at_the_start_age(basis_with):
    text = "pensioners: {retired: null, survivors: null, deferred_census: {file: a.csv, start_age: 60}}"
    basis = basis_with(text, a="sex,age,count,amount\nF,55,1000000,2000000")
    without = basis.with_values({"pensioners.deferred_census": None, "pensioners.deferred": None})
    extra = project(basis).table["pensioners"] - project(without).table["pensioners"]
    assert extra[2018] == pytest.approx(0, abs=1e-3)
    assert extra[2019] == pytest.approx(1e6, rel=0.02)


def test_a_life_table_holds_in_its_years_and_then_follows_the_trend(basis_with):
    table = "연령별,항목,2014,2016\n" + "\n".join(
        f"{age}세,사망확률({sex}),0.02,0.01" for age in (60, 61) for sex in ("남자", "여자")
    )
    own, model = (
        environment(basis)
        for basis in (basis_with("mortality: {table: {file: a.csv}}", a=table), load("geps-2014"))
    )
    rows = own.at([2014, 2016, 2050])
    assert own.mortality[rows[:2], 0, 60] == pytest.approx([0.02, 0.01])
    improvement = [env.mortality[rows[2], 0, 60] / env.mortality[rows[1], 0, 60] for env in (own, model)]
    assert improvement[0] == pytest.approx(improvement[1], rel=0.01)


def test_any_schedule_can_name_a_file(basis_with):
    text = (
        "economy: {inflation: {file: a.csv, select: 물가, then: 0.02}}\nelections: {pension: {file: b.csv}}"
    )
    files = {
        "a": "연도,물가상승률(%),임금상승률(%)\n2015,0.7,3\n2016,1.0,3",
        "b": "재직기간,선택률(%)\n20년 미만,0\n20년 이상,95",
    }
    basis = basis_with(text, **files)
    assert basis.economy.inflation.at([2015, 2016, 2050]).tolist() == [0.007, 0.01, 0.02]
    assert basis.elections.pension.at([19, 20, 35]).tolist() == [0, 0.95, 0.95]
    assert basis.with_scenarios("S8").economy.inflation == basis.economy.inflation
    assert "economy.inflation: a.csv: 2 rows read into 2" in findings(basis)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("economy: {inflation: 9}", "9% is written 0.09"),
        ("economy: {inflation: {file: a.csv, select: cpi}}", r"line 3.*a.csv.*set `unit`"),
        ("economy: {inflation: {file: a.csv}}", 'several \\("cpi", "wages"\\).*`select`'),
        ("economy: {inflation: {file: a.csv, selct: cpi}}", "nearest is 'select'"),
        ("economy: {inflation: {file: " + "a" * 300 + "}}", "there is no file"),
        ("members: {file: a.csv}", "under 'census'"),
    ],
    ids=range(6),
)
def test_mistakes_in_naming_a_file(basis_with, text, message):
    with pytest.raises(InputError, match=message):
        basis_with(text, a="year,cpi,wages\n2015,2.5,3\n2016,1.5,3")


def test_an_exit_table_replaces_the_rates_and_retirement_applies_beyond_it(basis_with):
    basis = basis_with("exits: {table: {file: a.csv}}", a="연령,남,여\n20~39세,0.03,0.04\n40~59세,0.01,0.02")
    rates = exit_rates(basis, Grid.of(basis, 2015))[:, 0, :, 30 - 18]
    assert rates[[9, 10, 29, 30]].ravel() == pytest.approx([0.03, 0.04, 0.01, 0.02, 0.01, 0.02, 1, 1])
    assert any("do little or nothing" in line and "S8" in line for line in findings(basis))


def test_the_national_engine_takes_the_resident_register_as_downloaded(basis_with, shared):
    files = (shared / "user-files").as_posix()
    text = f"population: {{opening: {{file: '{files}/age_gender_2022.csv', year: 2021}}}}\n"
    text += f"mortality: {{table: {{file: '{files}/전연령 생명표.xlsx'}}, multiplier: 1}}\n"
    text += "membership: {census: {file: a.csv}}\npensioners: {census: {file: b.csv}}"
    members = "(단위: 천명)\n연령,사업장가입자 남,사업장가입자 여\n" + "\n".join(
        f"{age}~{age + 9}세,2000,1500" for age in (20, 30, 40, 50)
    )
    pensioners = "급여종류,성별,연령,수급자수,평균월액(천원)\n"
    pensioners += "노령연금,남,65~79세,2000000,700\n노령연금,여,65~79세,1500000,400"
    basis = basis_with(text, "nps-2022", a=members, b=pensioners)
    assert basis.population.opening.by_sex_and_age(2022).sum() == 51_638_809
    assert project(basis).table["members"].iloc[0] == pytest.approx(14e6, rel=0.05)


@pytest.mark.usefixtures("warm")
def test_from_init_to_a_report_that_shows_nobody(tmp_path, capsys):
    folder = tmp_path / "우리 기관"
    assert main(["init", str(folder), "--from", "geps-2014", "--lang", "ko"]) == 0
    assert main(["init", str(folder), "--from", "geps-2014"]) == 2
    members = made_up_members()
    members.loc[5, "기준소득월액"] = 61_234_567
    members.loc[6, "임용일"] = "19500101"
    members.loc[7, "사번"] = "ZQ000001"
    members.to_csv(folder / "data/members.csv", index=False, encoding="cp949")
    filled = {
        "pensioners": [f"ZQ9{age},남,{2014 - age}-03-17,퇴직연금,2600000" for age in range(60, 90)],
        "deferred": ["ZQ8,여,1960-03-17,1800000"],
        "entrants": ["일반직,남,28,10", "교육직,여,26,10"],
        "exits": [f"{group},{sex},20~59세,0~40년,0.02" for group in ("일반직", "교육직") for sex in "남여"],
        "life-table": [f"2014,{sex},60,0.006" for sex in "남여"],
        "economy": ["2015,0.7,3", "2016,1.0,3"],
        "deaths": ["2014,남,60-69,5000,30", "2014,남,70-79,3000,60"],
    }
    for name, lines in filled.items():
        with (folder / f"data/{name}.csv").open("a", encoding="utf-8") as template:
            template.write("\n".join(lines))
    text = re.sub(r"(?m)^#(?=\w|  )", "", (folder / "basis.yaml").read_text(encoding="utf-8"))
    (folder / "basis.yaml").write_bytes(text.replace("\n", "\r\n").encode("cp949"))

    assert main(["check", str(folder)]) == 0
    assert "Service longer than age allows (row 8)" in capsys.readouterr().out
    out = tmp_path / "report"
    assert (
        main(["report", str(folder), "--out", str(out), "--chapter", "data-quality", "--format", "html,xlsx"])
        == 0
    )
    page = (out / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("yearly amount in a monthly column", "Same identifier", "397"))
    for path in filter(lambda path: path.is_file(), out.rglob("*")):
        archive = zipfile.ZipFile(path) if path.suffix == ".xlsx" else None
        content = b"".join(map(archive.read, archive.namelist())) if archive else path.read_bytes()
        assert not re.search(rb"ZQ0000|61,?234,?567|\.03\.17\b|" + "갑을병".encode(), content), path


def test_import_prints_rows_and_says_how_it_read_them(tmp_path, capsys):
    (path := tmp_path / "a.csv").write_text("갑,남,여\n0세,5,-\n", encoding="cp949")
    assert main(["import", "population", str(path)]) == 2
    assert main(["import", "population", str(path), "--year", "2020", "--out", str(path)]) == 2
    capsys.readouterr()
    assert main(["import", "population", str(path), "--year", "2020", "--columns", "age=갑"]) == 0
    printed = capsys.readouterr()
    assert printed.out == "year,sex,age,count\n2020,F,0,0\n2020,M,0,5\n"
    assert "Read as CP949" in printed.err


def test_coded_kinds_of_pension_must_be_named(basis_with):
    text = "관리번호,성별,연령,급여종류코드,연금월액\nA,남,70,10,3000000\nB,여,72,30,2000000\n"
    with pytest.raises(InputError, match="`groups`"):
        opening_stocks(basis_with("pensioners:\n  census: {file: a.csv}", a=text))
    basis = basis_with('pensioners:\n  census: {file: a.csv, groups: {survivors: [30], old_age: "*"}}')
    yearly = {kind: amounts.sum() for kind, (_, amounts) in basis.pensioners.from_files(2014).items()}
    assert yearly == {"retired": 36e6, "survivors": 24e6}
    assert not any(line.startswith("pensioners.survivors") for line in findings(basis))


def test_what_is_inherited_and_would_mislead_beside_a_file_is_pointed_out(basis_with):
    text = 'members:\n  census: {file: a.csv, groups: {staff: "*"}, scale_head_count: true}\n'
    text += "economy:\n  wage_growth: {file: b.csv}"
    basis = basis_with(text, "tp-2025", a=made_up_members(), b="연도,임금상승률(%)\n2026,3.5\n")
    found = "\n".join(findings(basis))
    assert "check that fund.opening is theirs" in found
    assert "economy.wage_growth: warning: Taken as net of inflation" in found


def test_parameters_that_files_replace_are_no_longer_inputs(basis_with):
    text = CENSUS % "" + "\n  entrants: {file: b.csv}\nexits:\n  table: {file: c.csv}\n"
    basis = basis_with(
        text + "pensioners:\n  census: {file: d.csv}",
        a=made_up_members(),
        b="성별,연령,인원\n남,27,10\n여,26,10\n",
        c="연령,퇴직률\n30,0.02\n55,0.05\n",
        d="성별,연령,인원,평균연금월액\n남,70,100,2500000\n",
    )
    dropped = basis.sources.keys() - live_sources(basis).keys()
    assert {"members.past_hires", "exits.background", "pensioners.retired.count"} <= dropped
    assert not {"members.count", "pensioners.survivors.count"} & dropped
    numbers = {key: value for key in dropped if isinstance(value := basis.value(key), float)}
    moved = basis.with_values({key: 0.99 * value for key, value in numbers.items()})
    pd.testing.assert_frame_equal(project(moved).table, project(basis).table, rtol=1e-9)
