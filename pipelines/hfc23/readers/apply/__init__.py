"""Turn a grid and its reading plan into readings. Nothing in this folder guesses."""
