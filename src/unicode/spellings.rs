//! The tables of how characters are spelled.

use super::spelling::Spelled::{self, Accented, Plainly};
use super::spelling::{Spelling, spellings};
use crate::table::Table;

pub(crate) static LATIN: Table<Spelling> = spellings!(LATIN_1_LETTERS, LATIN_VARIANTS);
pub(crate) static EUROPEAN: Table<Spelling> = spellings!(EXTENDED_LETTERS, EUROPEAN_VARIANTS);
pub(crate) static GREEK: Table<Spelling> = spellings!(GREEK_LETTERS, GREEK_VARIANTS);
pub(crate) static CYRILLIC: Table<Spelling> = spellings!(CYRILLIC_LETTERS, CYRILLIC_VARIANTS);
pub(crate) static KATAKANA: Table<Spelling> = spellings!(KANA);

/// For a font of the user's, whose letters may be typed as a base letter and an accent.
pub(crate) static ALL_LETTERS: Table<Spelling> =
    spellings!(LATIN_1_LETTERS, EXTENDED_LETTERS, GREEK_LETTERS, CYRILLIC_LETTERS);

/// Whether any character from `first` to `last` is in the range that [`ALL_LETTERS`] covers.
pub(crate) const fn may_have_accents(first: u32, last: u32) -> bool {
    first <= 'џ' as u32 && last >= 'À' as u32
}

/// The accented letters of Latin-1.
const LATIN_1_LETTERS: &[Spelled] = &[
    Accented('\u{300}', "ÀA ÈE ÌI ÒO ÙU àa èe ìi òo ùu"),
    Accented('\u{301}', "ÁA ÉE ÍI ÓO ÚU ÝY áa ée íi óo úu ýy"),
    Accented('\u{302}', "ÂA ÊE ÎI ÔO ÛU âa êe îi ôo ûu"),
    Accented('\u{303}', "ÃA ÑN ÕO ãa ñn õo"),
    Accented('\u{308}', "ÄA ËE ÏI ÖO ÜU äa ëe ïi öo üu ÿy"),
    Accented('\u{30A}', "ÅA åa"),
    Accented('\u{327}', "ÇC çc"),
];

/// Other ways to write what the Latin fonts can draw.
const LATIN_VARIANTS: &[Spelled] = &[
    Accented('\u{301}', "ǼÆ ǽæ ǾØ ǿø ΏΩ"),
    Accented('\u{304}', "ǢÆ ǣæ"),
    // Greek mu, and the signs for ohm and ångström.
    Plainly("\u{3BC}µ \u{2126}Ω \u{212B}Å"),
    // Look-alikes and full-width signs.
    Plainly("˚° ∙· ⋅· •· ￠¢ ￡£ ￥¥"),
    // Ligatures, as copied from PDFs, and other pairs in one character.
    Plainly("ﬀff ﬁfi ﬂfl ﬃfﬁ ﬄfﬂ ĲIJ ĳij ŒOE œoe ẞSS №No ™TM"),
];

/// The accented letters of Latin Extended-A, Romanian and Vietnamese.
const EXTENDED_LETTERS: &[Spelled] = &[
    Accented('\u{301}', "ĆC ćc ĹL ĺl ŃN ńn ŔR ŕr ŚS śs ŹZ źz"),
    Accented('\u{302}', "ĈC ĉc ĜG ĝg ĤH ĥh ĴJ ĵj ŜS ŝs ŴW ŵw ŶY ŷy"),
    Accented('\u{303}', "ĨI ĩi ŨU ũu"),
    Accented('\u{304}', "ĀA āa ĒE ēe ĪI īi ŌO ōo ŪU ūu"),
    Accented('\u{306}', "ĂA ăa ĔE ĕe ĞG ğg ĬI ĭi ŎO ŏo ŬU ŭu"),
    Accented('\u{307}', "ĊC ċc ĖE ėe ĠG ġg İI ŻZ żz"),
    Accented('\u{308}', "ŸY"),
    Accented('\u{30A}', "ŮU ůu"),
    Accented('\u{30B}', "ŐO őo ŰU űu"),
    Accented('\u{30C}', "ČC čc ĎD ďd ĚE ěe ĽL ľl ŇN ňn ŘR řr ŠS šs ŤT ťt"),
    Accented('\u{30C}', "ŽZ žz"),
    Accented('\u{31B}', "ƠO ơo ƯU ưu"),
    Accented('\u{326}', "ȘS șs ȚT țt"),
    Accented('\u{327}', "ĢG ģg ĶK ķk ĻL ļl ŅN ņn ŖR ŗr ŞS şs ŢT ţt"),
    Accented('\u{328}', "ĄA ąa ĘE ęe ĮI įi ŲU ųu"),
];

/// Other ways to write the signs of the European fonts.
const EUROPEAN_VARIANTS: &[Spelled] = &[Plainly("❤♥ ✔✓ ⩽≤ ⩾≥")];

/// The accented letters of modern Greek.
const GREEK_LETTERS: &[Spelled] = &[
    Accented('\u{301}', "ΆΑ ΈΕ ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ ΐϊ άα έε ήη ίι ΰϋ όο ύυ ώω"),
    Accented('\u{308}', "ΪΙ ΫΥ ϊι ϋυ"),
];

/// Other ways to write what the Greek fonts can draw.
const GREEK_VARIANTS: &[Spelled] = &[
    // Other forms of letters and signs.
    Plainly("ϐβ ϑθ ϕφ ϖπ ϰκ ϱρ ϲς ϴΘ ϵε ∆Δ ∏Π ∑Σ \u{37E}; \u{387}·"),
    // Polytonic letters.
    Plainly("\u{1F71}ά \u{1F73}έ \u{1F75}ή \u{1F77}ί \u{1F79}ό \u{1F7B}ύ \u{1F7D}ώ \u{1FBB}Ά"),
    Plainly("\u{1FBE}ι \u{1FC9}Έ \u{1FCB}Ή \u{1FD3}ΐ \u{1FDB}Ί \u{1FE3}ΰ \u{1FEB}Ύ \u{1FF9}Ό"),
    Plainly("\u{1FFB}Ώ"),
    Accented('\u{300}', "ἂἀ ἃἁ ἊἈ ἋἉ ἒἐ ἓἑ ἚἘ ἛἙ ἢἠ ἣἡ ἪἨ ἫἩ ἲἰ ἳἱ ἺἸ ἻἹ"),
    Accented('\u{300}', "ὂὀ ὃὁ ὊὈ ὋὉ ὒὐ ὓὑ ὛὙ ὢὠ ὣὡ ὪὨ ὫὩ ὰα ὲε ὴη ὶι ὸο"),
    Accented('\u{300}', "ὺυ ὼω ᾺΑ ῈΕ ῊΗ ῒϊ ῚΙ ῢϋ ῪΥ ῸΟ ῺΩ"),
    Accented('\u{301}', "ἄἀ ἅἁ ἌἈ ἍἉ ἔἐ ἕἑ ἜἘ ἝἙ ἤἠ ἥἡ ἬἨ ἭἩ ἴἰ ἵἱ ἼἸ ἽἹ"),
    Accented('\u{301}', "ὄὀ ὅὁ ὌὈ ὍὉ ὔὐ ὕὑ ὝὙ ὤὠ ὥὡ ὬὨ ὭὩ"),
    Accented('\u{304}', "ᾱα ᾹΑ ῑι ῙΙ ῡυ ῩΥ"),
    Accented('\u{306}', "ᾰα ᾸΑ ῐι ῘΙ ῠυ ῨΥ"),
    Accented('\u{313}', "ἀα ἈΑ ἐε ἘΕ ἠη ἨΗ ἰι ἸΙ ὀο ὈΟ ὐυ ὠω ὨΩ ῤρ"),
    Accented('\u{314}', "ἁα ἉΑ ἑε ἙΕ ἡη ἩΗ ἱι ἹΙ ὁο ὉΟ ὑυ ὙΥ ὡω ὩΩ ῥρ ῬΡ"),
    Accented('\u{342}', "ἆἀ ἇἁ ἎἈ ἏἉ ἦἠ ἧἡ ἮἨ ἯἩ ἶἰ ἷἱ ἾἸ ἿἹ ὖὐ ὗὑ ὟὙ ὦὠ"),
    Accented('\u{342}', "ὧὡ ὮὨ ὯὩ ᾶα ῆη ῖι ῗϊ ῦυ ῧϋ ῶω"),
    Accented('\u{345}', "ᾀἀ ᾁἁ ᾂἂ ᾃἃ ᾄἄ ᾅἅ ᾆἆ ᾇἇ ᾈἈ ᾉἉ ᾊἊ ᾋἋ ᾌἌ ᾍἍ ᾎἎ ᾏἏ"),
    Accented('\u{345}', "ᾐἠ ᾑἡ ᾒἢ ᾓἣ ᾔἤ ᾕἥ ᾖἦ ᾗἧ ᾘἨ ᾙἩ ᾚἪ ᾛἫ ᾜἬ ᾝἭ ᾞἮ ᾟἯ"),
    Accented('\u{345}', "ᾠὠ ᾡὡ ᾢὢ ᾣὣ ᾤὤ ᾥὥ ᾦὦ ᾧὧ ᾨὨ ᾩὩ ᾪὪ ᾫὫ ᾬὬ ᾭὭ ᾮὮ ᾯὯ"),
    Accented('\u{345}', "ᾲὰ ᾳα ᾴά ᾷᾶ ᾼΑ ῂὴ ῃη ῄή ῇῆ ῌΗ ῲὼ ῳω ῴώ ῷῶ ῼΩ"),
];

/// The accented letters of the Slavic languages.
const CYRILLIC_LETTERS: &[Spelled] = &[
    Accented('\u{300}', "ЀЕ ЍИ ѐе ѝи"),
    Accented('\u{301}', "ЃГ ЌК ѓг ќк"),
    Accented('\u{306}', "ЎУ ЙИ йи ўу"),
    Accented('\u{308}', "ЁЕ ЇІ ёе їі"),
];

/// Accented Cyrillic letters of other languages.
const CYRILLIC_VARIANTS: &[Spelled] = &[
    Accented('\u{304}', "ӢИ ӣи ӮУ ӯу"),
    Accented('\u{306}', "ӁЖ ӂж ӐА ӑа ӖЕ ӗе"),
    Accented('\u{308}', "ӒА ӓа ӚӘ ӛә ӜЖ ӝж ӞЗ ӟз ӤИ ӥи ӦО ӧо ӪӨ ӫө ӬЭ ӭэ"),
    Accented('\u{308}', "ӰУ ӱу ӴЧ ӵч ӸЫ ӹы"),
    Accented('\u{30B}', "ӲУ ӳу"),
    Accented('\u{30F}', "ѶѴ ѷѵ"),
];

/// Voiced, half-width and hiragana forms of the katakana.
const KANA: &[Spelled] = &[
    Accented(
        '\u{3099}',
        "ガカ ギキ グク ゲケ ゴコ ザサ ジシ ズス ゼセ ゾソ ダタ ヂチ ヅツ デテ ドト バハ",
    ),
    Accented('\u{3099}', "ビヒ ブフ ベヘ ボホ ヴウ ヷワ ヸヰ ヹヱ ヺヲ ヾヽ"),
    Accented('\u{309A}', "パハ ピヒ プフ ペヘ ポホ"),
    Plainly("\u{3099}゛ \u{309A}゜ ヰイ ヱエ ヵカ ヶケ"),
    // Half-width forms.
    Plainly("｡。 ｢「 ｣」 ､、 ･・ ｦヲ ｧァ ｨィ ｩゥ ｪェ ｫォ ｬャ"),
    Plainly("ｭュ ｮョ ｯッ ｰー ｱア ｲイ ｳウ ｴエ ｵオ ｶカ ｷキ ｸク"),
    Plainly("ｹケ ｺコ ｻサ ｼシ ｽス ｾセ ｿソ ﾀタ ﾁチ ﾂツ ﾃテ ﾄト"),
    Plainly("ﾅナ ﾆニ ﾇヌ ﾈネ ﾉノ ﾊハ ﾋヒ ﾌフ ﾍヘ ﾎホ ﾏマ ﾐミ"),
    Plainly("ﾑム ﾒメ ﾓモ ﾔヤ ﾕユ ﾖヨ ﾗラ ﾘリ ﾙル ﾚレ ﾛロ ﾜワ"),
    Plainly("ﾝン ﾞ\u{3099} ﾟ\u{309A}"),
    // Hiragana.
    Plainly("ぁァ あア ぃィ いイ ぅゥ うウ ぇェ えエ ぉォ おオ かカ がガ"),
    Plainly("きキ ぎギ くク ぐグ けケ げゲ こコ ごゴ さサ ざザ しシ じジ"),
    Plainly("すス ずズ せセ ぜゼ そソ ぞゾ たタ だダ ちチ ぢヂ っッ つツ"),
    Plainly("づヅ てテ でデ とト どド なナ にニ ぬヌ ねネ のノ はハ ばバ"),
    Plainly("ぱパ ひヒ びビ ぴピ ふフ ぶブ ぷプ へヘ べベ ぺペ ほホ ぼボ"),
    Plainly("ぽポ まマ みミ むム めメ もモ ゃャ やヤ ゅュ ゆユ ょョ よヨ"),
    Plainly("らラ りリ るル れレ ろロ ゎヮ わワ ゐヰ ゑヱ をヲ んン ゔヴ"),
    Plainly("ゕヵ ゖヶ ゝヽ ゞヾ"),
];
