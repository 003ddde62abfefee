"""The headings that sections get while the seller gives them none."""

from dataclasses import replace

from nencho._compose.labels import Labels
from nencho._compose.voice import Voice
from nencho._workspace.drafts import Draft
from nencho._workspace.sample import sample_preview
from nencho._workspace.section_tree import section_tree


def usual_headings(draft: Draft) -> dict[tuple[str, ...], str]:
    """By the keys of each saved section that has tariffs. There are none while no document can be made."""
    with Draft(draft.workspace, draft.path) as probe:
        places = [section.keys for section in section_tree(probe).below()]
        release = sample_preview(probe).release
    if release is None:
        return {}
    labels = Labels(release, Voice.of(release))
    sections = zip(places, release.all_sections, strict=True)
    return {
        keys: labels.heading(replace(section, heading=None)) for keys, section in sections if section.units
    }
