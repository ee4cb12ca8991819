awk -F'"' '/^<violation / {
    split("", at)
    for (i = 1; i < NF; i += 2) { name = $i; gsub(/.* |=/, "", name); at[name] = $(i + 1) }
    class = (at["package"] ? at["package"] "." : "") at["class"]
    if (!seen[class, at["rule"]]++) rules[class] = rules[class] "," at["rule"]
  }
  END { for (class in rules) print class "=" substr(rules[class], 2) }' target/pmd.xml |
  sort > pmd-exclude.properties
