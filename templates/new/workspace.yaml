format: 1

# 報告書に載せる機関名 / The organisation in every report whose stock.yaml names none.
# organisation: {ja: 機関名, en: Name of the organisation}
