# yaml-language-server: $schema=.schemas/pack.json
# Add to this pack with / 向此规则包添加内容：
#   shaftwise rules new series CODE --pack <this folder>
#   shaftwise rules new rule ID --pack <this folder>
schema: 2
name: $name
version: "1"  # Shown in records; raise it when the pack changes. / 会写入记录；改动后请递增。
