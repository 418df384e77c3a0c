"""The kinds of data file that a basis can name, and the arrays that each gives."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Discriminator, Tag, ValidationInfo, field_validator

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import MAX_AGE, SEXES
from pensionkit.basis.fields import Age, Fraction, Name, Section, Within
from pensionkit.basis.file_source import DataFile as DataFile
from pensionkit.files.cells.text import squash
from pensionkit.files.figures.vocabulary import benefit_of
from pensionkit.files.settings import Texts

if TYPE_CHECKING:
    import pandas as pd


# A basis's groups in order, each with the labels by which a file may call it.
GroupNames = Mapping[str, Sequence[str]]
# What agencies' files call the groups that bases usually have.
_GROUP_LABELS = {
    "general": ("일반직",),
    "teachers": ("teacher", "교육직", "교원", "교사"),
    "teacher": ("teachers", "교육직", "교원", "교사"),
    "staff": ("직원", "사무직원", "사무직"),
    "workplace": ("사업장", "사업장가입자", "직장", "직장가입자"),
    "regional": ("지역", "지역가입자"),
    "voluntary": ("임의", "임의가입자", "임의계속", "임의계속가입자"),
    "urban": ("도시", "도시지역"),
    "rural": ("농어촌", "농어촌지역"),
}
_BENEFITS = ("old_age", "disability", "survivors", "deferred")
_FEWEST_RESIDENTS = 0.5  # of the shipped population


def with_labels(groups: Iterable[str]) -> GroupNames:
    """Voluntary members count as regional ones, unless they are a group of their own."""
    names: dict[str, tuple[str, ...]] = {name: _GROUP_LABELS.get(name, ()) for name in groups}
    if "regional" in names and "voluntary" not in names:
        names["regional"] += _GROUP_LABELS["voluntary"]
    return names


class GroupedFile(DataFile):
    """A file whose rows may belong to different groups of members."""

    groups: dict[Name, Texts] = {}
    """The file's labels for each of the basis's groups, with "*" for the rest: {teachers: [교육직],
    general: "*"}."""

    def group_numbers(self, rows: pd.DataFrame, names: GroupNames) -> Ints:
        """The position in `names` of each row's group."""
        labels = rows["group"].to_numpy() if "group" in rows else np.full(len(rows), "")
        distinct, codes = np.unique(labels.astype(str), return_inverse=True)
        return np.array([self.group_number(str(label), names) for label in distinct], np.int64)[codes]

    def group_number(self, label: str, names: GroupNames) -> int:
        if stray := [name for name in self.groups if name not in names]:
            raise self.error(f"`groups` names '{stray[0]}', but the basis's groups are {', '.join(names)}")
        parts = {squash(part) for part in (label, *label.split(" / "), *label.split())} - {""}
        for aliases in (self.groups, {name: (name, *others) for name, others in names.items()}):
            found = [name for name, known in aliases.items() if parts & set(map(squash, known))]
            if len(found) == 1:
                return list(names).index(found[0])
        rest = [name for name, known in self.groups.items() if "*" in known] or list(names)
        if len(rest) != 1:
            subject = f'the group "{label}" is' if label else "the file has no groups, so its people are"
            example = f'groups: {{{rest[0]}: "*"}}'
            raise self.error(
                f"{subject} not one of the basis's ({', '.join(names)}); set `groups`, as in {example}"
            )
        return list(names).index(rest[0])

    def benefits(self, labels: Iterable[str]) -> dict[str, str]:
        """The kind of pension that each label names, by `groups` or else by its words."""
        distinct = set(labels)
        if self.groups:
            kinds = {kind: [label for label in distinct if benefit_of(label) == kind] for kind in _BENEFITS}
            kinds["old_age"] = []  # that is only what is left over
            return {label: _BENEFITS[self.group_number(label, kinds)] for label in distinct}
        return {label: benefit_of(label) for label in distinct}


class PeopleFile(GroupedFile):
    """People at the valuation date: one row a person, or a grouped table."""

    stands_at_valuation = True

    female_share: Fraction | None = None
    """Women's share of the people whose sex the file does not give."""
    max_rejected: Fraction = 0.01
    """The share of people who may be left out as impossible records before the file is refused."""

    def cells(self, valuation_year: int, unsexed: bool = False) -> pd.DataFrame:
        """Counts by sex (0 male, 1 female) and age, with the file's group, service and amount (won a month).

        With `unsexed`, people whose sex neither the file nor `female_share` gives come back with sex -1.
        """
        import pandas as pd

        rows = self.rows(valuation_year)
        if "age" not in rows:
            raise self.error("the valuation needs ages; add the column, or name it with `columns`")
        self._dated(self.reading(valuation_year).table, valuation_year)  # a wrong year would explain the rest
        self._refuse_too_many_rejected(valuation_year)
        rows = self._dated(rows, valuation_year)
        rows = rows[rows["count"] > 0]
        sexes = rows["sex"] if "sex" in rows else pd.Series("T", rows.index)
        if self.female_share is None and (sexes == "T").any():
            if unsexed:
                return rows.assign(sex=sexes.map({"M": 0, "F": 1, "T": -1})).astype({"age": int, "sex": int})
            raise self.error("the file does not give everyone's sex; set `female_share`")
        share = self.female_share or 0.0
        parts = [
            rows.assign(sex=number, count=rows["count"] * ((sexes == sex) + (sexes == "T") * part))
            for number, (sex, part) in enumerate(zip(SEXES, (1 - share, share), strict=True))
        ]
        return pd.concat([own[own["count"] > 0] for own in parts], ignore_index=True).astype({"age": int})

    def _dated(self, rows: pd.DataFrame, valuation_year: int) -> pd.DataFrame:
        return self.of_year(rows, valuation_year)

    def _refuse_too_many_rejected(self, valuation_year: int) -> None:
        reading = self.reading(valuation_year)
        share = 1 - reading.accepted["count"].sum() / reading.table["count"].abs().sum()
        if share > self.max_rejected or reading.accepted.empty:
            causes = "; ".join(str(finding) for finding in reading.findings if finding.level == "rejected")
            remedy = f"mend them, or raise `max_rejected` from {self.max_rejected:g} to leave them out"
            raise self.error(f"{share:.1%} of the people are impossible records: {causes}; {remedy}")


class MembersFile(PeopleFile):
    """Members in service."""

    kind = "members"


class PensionersFile(PeopleFile):
    """People with a pension in payment or deferred."""

    kind = "pensioners"

    mean_amount: Annotated[float, Within(1e4, 2e7)] | None = None
    """Everyone's pension in won a month, for a file that gives no amounts."""
    start_age: Age | None = None
    """The age at which the file's deferred pensions start."""

    def stocks(self, valuation_year: int) -> dict[str, tuple[Floats, Floats]]:
        """Head counts and yearly won by [sex, age], for each kind of pension that the file's labels name."""
        cells = self.cells(valuation_year)
        if "amount" not in cells and self.mean_amount is None:
            raise self.error(
                "the file gives no pensions; add the column, or set `mean_amount` in won a month"
            )
        yearly = 12 * cells["count"] * cells.get("amount", self.mean_amount)
        labels = cells["group"] if "group" in cells else [""] * len(cells)
        if not self.groups and any(re.fullmatch(r"[A-Z]{0,2}\d+|[A-Z]", label) for label in set(labels)):
            example = 'groups: {survivors: ["30"], old_age: "*"}'
            raise self.error(f"the kinds of pension are codes; set `groups`, as in {example}")
        benefits = np.array(list(map(self.benefits(labels).get, labels)))
        stocks = {}
        for benefit in np.unique(benefits).tolist():
            own = benefits == benefit
            counts, amounts = np.zeros((2, len(SEXES), MAX_AGE + 1))
            place = cells["sex"][own], cells["age"][own].clip(upper=MAX_AGE)
            np.add.at(counts, place, cells["count"][own])
            np.add.at(amounts, place, yearly[own])
            stocks[benefit] = counts, amounts
        return stocks


class SurvivorsFile(PensionersFile):
    """People who draw a survivor's pension, whatever the file calls them."""

    kind = "survivors"


class EntrantsFile(PeopleFile):
    """New members by age, as counts or shares. Several years are added together."""

    kind = "entrants"

    def _dated(self, rows: pd.DataFrame, valuation_year: int) -> pd.DataFrame:
        return rows


class PopulationFile(DataFile):
    """The population by sex and age."""

    kind = "population"

    def by_sex_and_age(self, year: int) -> Floats:
        """People by [sex, age] in `year`. An open last age such as "100 and over" stays at that age."""
        from pensionkit.files.meaning import national_population

        rows = self.of_year(self.rows(), year)
        sexes, ages, counts = (rows[name].to_numpy() for name in ("sex", "age", "count"))
        if set(sexes) != set(SEXES):
            raise self.error("the population must be given for men and for women")
        if ages.min() > 0 or ages.max() < 80:
            raise self.error(f"the population covers only ages {ages.min()} to {ages.max()}")
        shipped_year, national = national_population(year)
        if counts.sum() < _FEWEST_RESIDENTS * national and not self.accept_unusual:
            raise self.error(
                f"the population is {counts.sum():,.0f}, and Korea's was {national:,.0f} in {shipped_year}; "
                "it may be one region's, or in thousands. If the figures are meant, set `accept_unusual`"
            )
        people = np.zeros((len(SEXES), MAX_AGE + 1))
        np.add.at(people, (list(map(SEXES.index, sexes)), np.minimum(ages, MAX_AGE)), counts)
        return people


class LifeTableFile(DataFile):
    """Probabilities of death by year, sex and age, complete or abridged."""

    kind = "mortality"

    def logits(self, years: Ints, model: Floats) -> Floats:
        """The file's rates as logits by [year, sex, age]; beyond them,
        `model` at the distance where they end."""
        rows = self.rows()
        rows = rows[(rows["qx"] < 1) & (rows["age"] <= MAX_AGE) & rows["year"].isin(years)]
        result = np.array(model)
        if rows.empty:
            raise self.error(f"the life table has no rates from {years[0]} to {years[-1]}")
        for sex in [self.sex] if self.sex else SEXES:
            number, own = SEXES.index(sex), rows[rows["sex"] == sex]
            if own.empty:
                raise self.error(
                    f"the life table has no rates for sex {sex}; add a column for sex, name a file for each "
                    "as in table: {M: {file: men.csv}, F: {file: women.csv}}, or set `sex` to use this one "
                    "for one sex alone"
                )
            qx = own.pivot(index="year", columns="age", values="qx").clip(lower=1e-7)
            gaps = np.log(qx / (1 - qx)) - model[qx.index - years[0], number][:, qx.columns]
            by_age = _extended(gaps.to_numpy().T, qx.columns, np.arange(MAX_AGE + 1)).T
            result[:, number] += _extended(by_age, qx.index, years)
        return result


class LifeTableFiles(Section):
    """A life table for each sex. Two may be sheets of one workbook, or the same table."""

    M: LifeTableFile
    """The men's."""
    F: LifeTableFile
    """The women's."""

    @field_validator("M", "F")
    @classmethod
    def _of_its_sex(cls, file: LifeTableFile, info: ValidationInfo) -> LifeTableFile:
        if file.sex not in (None, info.field_name):
            raise ValueError(f"`sex` is {file.sex} in the table for {info.field_name}")
        return file.model_copy(update={"sex": info.field_name})

    def logits(self, years: Ints, model: Floats) -> Floats:
        return self.F.logits(years, self.M.logits(years, model))


def _shape_of(table: Any) -> str:
    return "[each]" if isinstance(table, dict | Section) and dict(table).keys() & set(SEXES) else "[one]"


# Tags in brackets stay out of the key that an error names.
LifeTables = Annotated[
    Annotated[LifeTableFile, Tag("[one]")] | Annotated[LifeTableFiles, Tag("[each]")],
    Discriminator(_shape_of),
]


def _extended(values: Floats, given: ArrayLike, wanted: ArrayLike) -> Floats:
    """Each column at the `wanted` keys: straight lines across its gaps, and flat beyond its ends."""
    keys = np.asarray(given)
    known = ~np.isnan(values)
    return np.stack(
        [
            np.interp(np.asarray(wanted), keys[has], column[has])
            for column, has in zip(values.T, known.T, strict=True)
        ],
        1,
    )


class RatesFile(GroupedFile):
    """A decrement or election table by any of group, sex, age and service."""

    kind = "rates"

    def oldest_age(self) -> int:
        """The highest age that the table covers; 0 if it is not by age."""
        rows = self.rows()
        return int(rows["age"].max()) if "age" in rows else 0

    def grid(self, names: GroupNames, ages: ArrayLike, services: ArrayLike) -> Floats:
        """Probabilities by [group, sex, age, service]: on straight lines across gaps,
        and flat beyond the ends."""
        rows = self.rows()
        if "year" in rows and rows["year"].nunique() > 1:
            raise self.error("the table has several years; choose one with `year`")
        if (highest := rows["rate"].max()) > 1:
            remedy = "; rates are fractions, so for percentages set `unit` to %"
            raise self.error(f"{highest:g} is above 1" + remedy * (not self.reading().rescaled))
        rows = rows.assign(**{axis: 0 for axis in ("age", "service") if axis not in rows})
        sexes = rows["sex"].to_numpy() if "sex" in rows else np.full(len(rows), "T")
        labelled = (rows["group"] != "").to_numpy() if "group" in rows else np.zeros(len(rows), bool)
        groups = np.full(len(rows), -1)
        groups[labelled] = self.group_numbers(rows[labelled], names)
        grids = []
        for number, name in enumerate(names):
            for sex in SEXES:
                choices = [
                    (groups == group) & (sexes == code) for group in (number, -1) for code in (sex, "T")
                ]
                own = rows[next((choice for choice in choices if choice.any()), choices[0])]
                if own.empty:
                    raise self.error(f"there are no rates for {name}, sex {sex}; add them")
                if own.duplicated(["age", "service"]).any():
                    raise self.error(f"there are several tables for {name}, sex {sex}; choose with `select`")
                table = own.pivot(index="service", columns="age", values="rate")
                grids.append(
                    _extended(_extended(table.to_numpy(), table.index, services).T, table.columns, ages)
                )
        return np.reshape(grids, (len(names), len(SEXES), *grids[0].shape))
