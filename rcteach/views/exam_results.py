"""A marked paper: the totals, and each question's marks step by step."""

from collections.abc import Mapping, Sequence

from rcteach.language import tr, tr_in
from rcteach.practice.exams.exam import Script
from rcteach.practice.exams.scheme import Marked, Scheme, Share
from rcteach.practice.marking import Mark
from rcteach.practice.progress.sittings import MARKS
from rcteach.practice.topics import topic_title
from rcteach.views import prose
from rcteach.views.answer_sheet import asked_for, places, sign
from rcteach.views.working import table


def totals_html(script: Script, results: Sequence[Marked]) -> str:
    rows = (
        [str(n), prose.html(each.exercise.title), topic_title(each.exercise.topic), f"{marked.total:g} / {MARKS}"]
        for n, (each, marked) in enumerate(zip(script.schemes, results, strict=True), 1)
    )
    minutes = max(0, round((min(script.handed_in or script.ends, script.ends) - script.started) / 60))
    mark = tr("Your mark: {mark} / {most}.", mark=f"{sum(each.total for each in results):g}", most=MARKS * len(results))
    taken = tr("Time taken: {minutes} min. For another paper, give another seed.", minutes=minutes)
    header = tr_in("number", "Question"), tr("Title"), tr("Topic"), tr_in("exam", "Marks")
    return f'<p><b>{mark}</b> {taken}</p><div class="rc-step">{table(header, rows)}</div>'


def _comment(mark: Mark | None) -> str:
    """The marker's own messages suggest what to try next, for which it is now too late."""
    if mark is None:
        return tr("Not answered.")
    if mark.right is None:
        text = prose.literal(mark.message)
    elif mark.follows or mark.mistakes:
        text = prose.html(mark.message)
    else:
        text = tr("Right.") if mark.right else tr("Wrong.")
    return f"<b>{sign(mark)}</b> {text}"


def _implied(scheme: Scheme, share: Share, marked: Marked) -> str:
    """Where marks came from that no entry in the table accounts for."""
    mark = marked.marks.get(share.answer.key)
    keys = [key for key in share.lines if key in share.earning and key not in marked.marks]
    if not keys or (mark and mark.right):
        return ""
    labels = ", ".join(prose.label(scheme.marker.steps[key].symbol.label) for key in keys)
    return tr(" Your other values show that you had these steps: {labels}.", labels=labels)


def _earned(share: Share) -> str:
    marks = f"<b>{share.earned:g}&nbsp;/&nbsp;{share.out_of}</b>"
    if len(share.earning) in (0, len(share.lines)):
        return marks
    return f"{marks}<br>" + tr("{earning} of {steps} steps", earning=len(share.earning), steps=len(share.lines))


def marks_html(scheme: Scheme, typed: Mapping[str, str], marked: Marked) -> str:
    """Each answer asked for, below the steps towards it that the student entered."""
    steps, rows, part = scheme.marker.steps, [], None
    where = places([steps[key] for key in steps if key in scheme.offered])
    several = len({share.answer.part for share in marked.shares}) > 1
    for share in marked.shares:
        if several and share.answer.part is not part:
            part = share.answer.part
            rows.append([f"<b>{prose.html(part.title)}</b>", "", "", "", ""])
        for key in share.lines:
            step, mark = steps[key], marked.marks.get(key)
            if step.asked or mark:
                name, right = asked_for(step) + prose.html(where[key]), prose.html(step.answer.text(step.part.units))
                comment, earned = _comment(mark), ""
                if step.asked:
                    comment, earned = comment + _implied(scheme, share, marked), _earned(share)
                rows.append([name, prose.literal(typed.get(key, "")), right, comment, earned])
    header = (tr_in("exam", "Step"), tr("Yours"), tr("Right value"), tr("Comment"), tr_in("exam", "Marks"))
    return f'<div class="rc-step rc-marks">{table(header, rows)}</div>'
