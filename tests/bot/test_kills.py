"""Killed at random moments, the bot must end where it would have otherwise. `make soak` kills 200 times."""

import asyncio
import os
import shutil
import signal
import sys
from collections import Counter
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from http import HTTPStatus
from itertools import count
from random import Random
from subprocess import PIPE

import aiohttp
import pytest

from bot.conversation.markup import plain
from bot.storage import people, web_access
from bot.storage.database import open_database
from tests.support.bot_api import until
from tests.support.bot_process import environment, query
from tests.support.web import Client, Refused, free_port, until_listening

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="forks")

KILLS = int(os.environ.get("KILLS", "12"))
MESSAGES_PER_RUN = 4
AT_ONCE = 3
OUTCOME = [
    "SELECT person_id, variant, inputs, progress, steps_done, score FROM attempts ORDER BY person_id",
    "SELECT person_id, step, outcome, typed, mistake FROM moves JOIN attempts ON attempts.id = attempt_id"
    " ORDER BY person_id, moves.id",
    "SELECT id, state, stamp FROM people ORDER BY id",
]


async def rehearse(student, random):
    """Work the student's variant, with slips, where nothing is killed. Returns what was typed."""
    typed = ["/task fit"]
    await student.send(typed[0])
    while tutor := await student.tutor():
        # A bare number answers the first line on the screen, which need not be the first in the working.
        step = tutor.question.open[0]
        right = step.reader.write(step.right)
        typed.append(random.choice([right, right, right, str(random.randrange(1, 99)), "не знаю"]))
        await student.send(typed[-1])
    return typed


async def plan(world, random):
    """Enough messages for every run, of a few students at a time."""
    messages, ids = [], count(1)
    while len(messages) < KILLS * MESSAGES_PER_RUN:
        students = [world.user(next(ids)) for _ in range(AT_ONCE)]
        scripts = {student.id: await rehearse(student, random) for student in students}
        turns = [chat_id for chat_id, typed in scripts.items() for _ in typed]
        random.shuffle(turns)
        messages += [(chat_id, scripts[chat_id].pop(0)) for chat_id in turns]
    return messages


def replies_so_far(api):
    return sum(len(chat.received) for chat in api.chats.values())


def left_behind(db, folder):
    """Looks at a copy, so that the bot itself has to recover the original."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for file in db.parent.glob(f"{db.name}*"):
        shutil.copy(file, folder)
    copy = folder / db.name
    assert query(copy, "PRAGMA integrity_check") == [("ok",)]
    assert query(copy, "PRAGMA foreign_key_check") == []
    waiting = {"updates": "inbox WHERE letter IS NOT NULL", "replies": "outbox"}
    return [name for name, rows in waiting.items() if query(copy, f"SELECT 1 FROM {rows}")]


@pytest.fixture
def port():
    return free_port()


@pytest.fixture
async def bot_until(api, tmp_path, port):
    """Runs a bot with both ends on killed.db for the length of a block, and ends it with the given signal."""
    restarter = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "tests.support.restarter"),
        cwd=tmp_path,
        env=environment(
            BOT_API_URL=api.url, BOT_TOKEN=api.token, BOT_DB="killed.db", BOT_WEB=f"127.0.0.1:{port}"
        ),
        stdin=PIPE,
        stdout=PIPE,
    )

    @asynccontextmanager
    async def running(ending):
        polls = api.calls["getUpdates"]
        restarter.stdin.write(b"\n")
        pid = int(await restarter.stdout.readline())
        try:
            await until(lambda: api.calls["getUpdates"] > polls)
            await until_listening(port)
            yield
        finally:
            os.kill(pid, ending)
            status = int(await restarter.stdout.readline())
        assert status == (-ending if ending == signal.SIGKILL else 0)

    yield running
    restarter.stdin.close()
    await restarter.communicate()


async def test_kills_lose_nothing_and_count_nothing_twice(api, world, capfd, bot_until, tmp_path):
    random = Random(286)
    messages = await plan(world, random)
    db = tmp_path / "killed.db"
    caught = Counter()
    for run in range(KILLS):
        async with bot_until(signal.SIGKILL):
            # Counted in replies, so that a slow machine gets as far between kills as a quick one.
            goal = replies_so_far(api) + random.randint(0, MESSAGES_PER_RUN)
            for chat_id, text in messages[run * MESSAGES_PER_RUN :][:MESSAGES_PER_RUN]:
                api.chat(chat_id).say(text)
            await until(lambda goal=goal: replies_so_far(api) >= goal)
            await asyncio.sleep(random.uniform(0, 0.02))
        caught.update(left_behind(db, tmp_path / "copy"))

    async with bot_until(signal.SIGTERM):
        for chat_id, text in messages[KILLS * MESSAGES_PER_RUN :]:
            api.chat(chat_id).say(text)
        for chat in api.chats.values():
            # Every reply comes, in order, though perhaps with repeats between.
            for reply in world.user(chat.id).received:
                await chat.reply(plain(reply.html).strip())

    for sql in OUTCOME:
        assert query(db, sql) == await world.rows(sql)
    assert left_behind(db, tmp_path / "copy") == []
    assert "ERROR" not in capfd.readouterr().err
    extra = sum(len(chat.received) - len(world.user(chat.id).received) for chat in api.chats.values())
    print(f"\n{KILLS} kills, {len(api.chats)} students, {len(messages)} messages, {extra} replies repeated")
    print(f"kills that left work waiting: {dict(caught)}")


async def signed_in(db, port, person_ids):
    clients = {person_id: Client(f"http://127.0.0.1:{port}") for person_id in person_ids}
    async with open_database(db) as database, database.transaction() as tx:
        for person_id, client in clients.items():
            await people.add(tx, people.Person(person_id, "", "ru"), now := datetime.now(UTC))
            client.headers["Cookie"] = "dopusk=" + await web_access.add_session(tx, person_id, now)
    return clients


async def patiently(client, text, key):
    """As the page does, it waits when it is told that it is too quick."""
    while True:
        try:
            return await client.send(text, key=key)
        except Refused as refusal:
            if refusal.status != HTTPStatus.TOO_MANY_REQUESTS:
                raise
            await asyncio.sleep(int(refusal.headers["Retry-After"]))


async def test_nor_do_they_in_browsers(world, capfd, bot_until, tmp_path, port):
    random = Random(286)
    messages = await plan(world, random)
    db, answered, cut = tmp_path / "killed.db", Counter(), Counter()
    clients = await signed_in(db, port, world.users)

    async def page(person_id, until):
        """It sends each message, in order and under one key, until it is answered."""
        own = [text for chat_id, text in messages[:until] if chat_id == person_id]
        for text in own[answered[person_id] :]:
            try:
                await patiently(clients[person_id], text, str(answered[person_id] + 1))
            except aiohttp.ClientError:
                cut["requests cut off"] += 1
                return
            cut["repeats known"] += not clients[person_id].last
            answered[person_id] += 1

    for run in range(1, KILLS + 1):
        async with bot_until(signal.SIGKILL):
            goal = min(answered.total() + random.randint(1, 2 * MESSAGES_PER_RUN), run * MESSAGES_PER_RUN - 1)
            pages = asyncio.gather(*(page(person_id, run * MESSAGES_PER_RUN) for person_id in clients))
            await until(lambda goal=goal: answered.total() >= goal)
            await asyncio.sleep(random.uniform(0, 0.01))
        await pages
        left_behind(db, tmp_path / "copy")
    async with bot_until(signal.SIGTERM):
        await asyncio.gather(*(page(person_id, None) for person_id in clients))
    for client in clients.values():
        await client.close()

    for sql in OUTCOME:
        assert query(db, sql) == await world.rows(sql)
    for person_id in clients:
        # Every reply is in the history, in order, and not even one twice.
        history = query(
            db,
            f"""SELECT coalesce(json_extract(shown, '$.html'), '') FROM web_messages
            WHERE person_id = {person_id} AND json_extract(shown, '$.echo') IS NULL ORDER BY id""",
        )
        assert history == [(reply.html,) for reply in world.user(person_id).received]
    assert "ERROR" not in capfd.readouterr().err
    print(f"\n{KILLS} kills, {len(clients)} students in browsers, {len(messages)} messages: {dict(cut)}")
