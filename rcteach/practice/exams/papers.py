"""The kinds of paper, and the drawing of a paper's questions from the topics' pools."""

from rcteach.language import tr
from rcteach.practice.topics import topics
from rcteach.practice.variants import shuffled

PAPERS = {"civil-service": tr("Civil-service paper"), "licence": tr("Structural engineer's licence paper")}
QUESTIONS = 4


def draw(paper: str, seed: str) -> list[str]:
    """The ids of a paper's exercises, no two the same.

    The topics are laid end to end, each as long as its weight, and picked at even steps from a random start. So a
    topic with a quarter of the weight is in every paper, and over many papers each topic has its share.
    """
    order = shuffled([id for id, topic in topics().items() if topic.pool], "topics", paper, seed)
    line = [id for id in order for _ in range(QUESTIONS * topics()[id].weights.get(paper, 0))]
    step = len(line) // QUESTIONS
    pools = {id: shuffled(topics()[id].pool, id, paper, seed) for id in order}
    chosen: list[str] = []
    for at in range(shuffled(range(step), "start", paper, seed)[0], len(line), step):
        # A topic that has run out gives way to the next.
        chosen.append(next(each for id in line[at:] + line[:at] for each in pools[id] if each not in chosen))
    return shuffled(chosen, "order", paper, seed)
