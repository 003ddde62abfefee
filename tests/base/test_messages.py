import pickle
from decimal import Decimal

from nencho._base.i18n import _, speaking
from nencho._base.messages import FileNames, joined, reworded, with_advice, without_advice


def test_a_message_is_worded_again_in_another_language_with_the_messages_inside_it():
    message = _("cannot be written: {cause}", cause=_("the disk is full"))
    with speaking("ja"):
        expected = _("cannot be written: {cause}", cause=_("the disk is full"))
        assert reworded(message) == expected
    assert "disk" not in expected


def test_advice_is_left_out_whatever_the_sentences_hold():
    message = with_advice("See {this}. And  that: {one}.", "Add  pins: {}")
    assert message == "See {this}. And  that: {one}. Add  pins: {}"
    assert without_advice(message) == "See {this}. And  that: {one}."


def test_a_message_keeps_its_values_between_processes():
    message = joined(" ", [FileNames.of("a.csv", "b.csv"), _("{value:,f} yen", value=Decimal(1200))])
    received = pickle.loads(pickle.dumps(message))
    shown = reworded(received, lambda text: text.names[1] if isinstance(text, FileNames) else text)
    assert shown == "b.csv 1,200 yen"
