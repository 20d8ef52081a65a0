"""Find a feed's secrets, and keep them out of every message."""

import base64
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from urllib.parse import quote, quote_plus, unquote, urlsplit

from hfc23.feeds.outcome import FeedError
from hfc23.site.feeds import Feed


@dataclass(frozen=True)
class Login:
    """For PI, a password with no user is a Bearer token. For S3, the user is the id of the access key."""

    user: str | None = None
    password: str | None = field(default=None, repr=False)
    # It opens the feed's `private_key`.
    passphrase: str | None = field(default=None, repr=False)

    def hidden_in(self, text: str) -> str:
        """Return the text without these secrets. A server or a driver may repeat them, also in an encoded form."""
        forms = set()
        for secret in filter(None, (self.password, self.passphrase)):
            raw = secret.encode(errors="replace")
            basic = base64.b64encode(f"{self.user}:".encode() + raw).decode()
            forms |= {secret, secret.strip(), quote(raw, safe=""), quote_plus(raw), basic}
            forms |= {repr(secret)[1:-1], repr(raw)[2:-1]}
        for form in sorted(forms - {""}, key=len, reverse=True):
            text = text.replace(form, "***")
        return text


# Returns the login that is stored under a feed's `connection`.
Connections = Callable[[str], Login]


def login_of(feed: Feed, connections: Connections | None) -> Login:
    """Take the secrets from the feed's `connection` if the caller has connections, and else from the environment."""
    user = None if feed.token_env else feed.user or _user_in(feed.url)
    variable = feed.token_env or feed.password_env
    if feed.connection and connections:
        try:
            stored = connections(feed.connection)
        except Exception as error:
            # Only its type is shown, because its text may quote the stored secret.
            cause = f"The connection '{feed.connection}' could not be read ({type(error).__name__})."
            raise FeedError(cause, "Add it to Airflow, or correct `connection`.") from None
        return Login(stored.user or user, stored.password or None, stored.passphrase or _secret(feed.passphrase_env))
    if feed.connection and not variable:
        cause = f"Its login is in the connection '{feed.connection}', which only Airflow can read."
        raise FeedError(cause, "To pull it from the command line too, add `password_env`.")
    if feed.password_env and not user and feed.kind != "sql":
        raise FeedError("It has a password but no user.", "Add `user`.")
    return Login(user, _secret(variable), _secret(feed.passphrase_env))


def _user_in(url: str) -> str | None:
    try:
        return unquote(urlsplit(url).username or "") or None
    except ValueError:
        return None


def _secret(variable: str | None) -> str | None:
    if variable and not os.environ.get(variable):
        raise FeedError(f"The environment variable {variable} is empty or not set.", "Set it to the feed's secret.")
    return os.environ[variable] if variable else None
