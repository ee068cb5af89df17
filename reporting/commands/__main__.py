from reporting.commands.app import main

main()
