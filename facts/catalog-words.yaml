# Other words for what the names of series say. The catalogue's search reads each alias as the row's own word, in the alias's language.
vocabulary: catalog_word
name: {en: Words of the catalogue's search, zh: 目录搜索的同义词}
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
spelled_as_codes: true
