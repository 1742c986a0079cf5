"""The formula sheet, folded by subject."""

from functools import cache

from rcteach.calc import Code, Compare, Value, Var
from rcteach.calc.layout import tree
from rcteach.calc.typeset import MATHML
from rcteach.calc.units import SYSTEMS
from rcteach.language import tr
from rcteach.practice.exams.formula_sheet import Entry, formula_sheet
from rcteach.views import prose
from rcteach.views.working import maths


def _condition(compare: Compare, code: Code) -> str:
    left, right = compare.left, compare.right
    if isinstance(right, Var):
        limit = right.label
    else:
        limit = Value(right * left.dimension.base_size[compare.units], left.dimension).text(code.units)
    return tr("if {label} {relation} {limit}", label=left.label, relation=compare.relation, limit=limit)


def _row(entry: Entry, code: Code) -> str:
    flag = f' <span class="rc-clause">{tr("(unconfirmed)")}</span>' if entry.unconfirmed else ""
    if (formula := entry.formula) is None:
        return f'<div class="rc-step">{prose.html(entry.text)}{flag}</div>'
    written = maths([MATHML.symbol(formula.symbol), MATHML.write(tree(formula.expression))], live=True)
    when = _condition(entry.when, code) if entry.when else tr("otherwise") if entry.otherwise else ""
    title = prose.html(entry.text or formula.title) + flag
    return f'<div class="rc-line"><div>{title}</div><div class="rc-maths">{written}&emsp;{prose.html(when)}</div></div>'


@cache
def formula_sheet_html(code: Code) -> str:
    rules = tr(
        "Empirical formulas take these units: {units}. Of several cases, take the first that holds. Where a "
        "question states a rule of its own, follow the question.",
        units=SYSTEMS[code.units],
    )
    html = [f"<h4>{tr('Formula sheet: {code}', code=code.title)}</h4><p>{rules}</p>"]
    for subject, groups in formula_sheet(code).items():
        html.append(f"<details><summary>{subject}</summary>")
        for caption, entries in groups:
            html += [f'<div class="rc-heading">{prose.html(caption)}</div>'] if caption else []
            html += [_row(entry, code) for entry in entries]
        html.append("</details>")
    return "".join(html)
