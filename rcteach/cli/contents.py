"""What JupyterLab is given when it opens a notebook. The file itself is not changed."""

import asyncio
import subprocess
from pathlib import Path
from typing import Any

import nbformat
from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager

from rcteach.cli.first_opening import with_outputs
from rcteach.language import ENGLISH, language, tr

_WIDGET = "application/vnd.jupyter.widget-view+json"


def show_stand_ins(notebook: Any) -> None:
    """A widget whose kernel has gone shows only an error, unless its state was saved too."""
    if "widgets" not in notebook.metadata:
        for output in (output for cell in notebook.cells for output in cell.get("outputs", ())):
            if "text/html" in output.get("data", ()):
                output["data"].pop(_WIDGET, None)


class Contents(AsyncLargeFileManager):
    async def get(self, path: str, content: bool = True, *others: Any, **options: Any) -> Any:
        model = await super().get(path, content, *others, **options)
        if content and model["type"] == "notebook":
            if language() != ENGLISH:
                await self._fill_in(model)
            server: Any = self.parent
            if not await server.session_manager.session_exists(model["path"]):
                show_stand_ins(model["content"])
        return model

    async def _fill_in(self, model: dict[str, Any]) -> None:
        path = model["path"]
        try:
            if made := await asyncio.to_thread(with_outputs, Path(self.root_dir), path):
                model["content"] = nbformat.reads(made.decode(), as_version=4)
                self.mark_trusted_cells(model["content"], path)
        except (OSError, ValueError, subprocess.SubprocessError) as error:
            self.log.warning(tr("%s opens without its outputs. Run its cells to make them. (%s)"), path, error)
