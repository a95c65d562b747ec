"""A model to the bytes of a file."""

from pathlib import PurePath

from ftlint.model.errors import FtlintError
from ftlint.model.tree import Model


def serialize(model: Model, path: str) -> tuple[bytes, list[str]]:
    """In the format that the path's extension names, with notices of what it could not keep."""
    from ftlint.formats.writers import accounting, native, openpsa

    match PurePath(path).suffix.lower():
        case ".yaml" | ".yml":
            return native.write(model)
        case ".xml" | ".opsa":
            return openpsa.write(model)
        case ".csv":
            return accounting.as_csv(model), []
        case ".xlsx":
            return accounting.as_workbook(model), []
    raise FtlintError(
        f"cannot tell what to write to `{path}`: end its name in .ft.yaml (ftlint), "
        ".xml (Open-PSA), or .csv or .xlsx (the table of events)"
    )
