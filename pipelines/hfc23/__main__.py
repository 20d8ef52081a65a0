from hfc23.cli import main

main()
