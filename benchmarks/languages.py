"""What translation adds to a slider's move: problem 3-3 in two JupyterLabs, English and Chinese, taking turns."""

import statistics
from contextlib import ExitStack

from sliders import cases, chromium_page, staged, timed

ROUNDS = 15
LANGUAGES = ("en", "zh-TW")

if __name__ == "__main__":
    case, pages = cases(["ws-3-3"])[0][0], {}
    with ExitStack() as stack:
        browser = stack.enter_context(chromium_page()).context.browser
        for language in LANGUAGES:
            pages[language] = browser.new_page(viewport={"width": 1366, "height": 768})
            stack.enter_context(staged(pages[language], options=["--lang", language]))
        times = {(name, language): [] for name in ("step", "jump") for language in LANGUAGES}
        for name, language in list(times) * ROUNDS:
            times[name, language] += timed(pages[language], name, case)
    for name in ("step", "jump"):
        english, chinese = (statistics.median(times[name, language]) for language in LANGUAGES)
        print(f"{name}: English {english:.1f} ms; Traditional Chinese {chinese:.1f} ms; ratio {chinese / english:.2f}")
