//! The spellings of Latin text. Other scripts keep theirs beside their glyphs.

use super::{Spelling, spellings};

/// What the default fonts know.
pub(crate) const LATIN: &[Spelling] = spellings![
    '\u{300}': ["ÀA ÈE ÌI ÒO ÙU àa èe ìi òo ùu"],
    '\u{301}': ["ÁA ÉE ÍI ÓO ÚU ÝY áa ée íi óo úu ýy"],
    '\u{302}': ["ÂA ÊE ÎI ÔO ÛU âa êe îi ôo ûu"],
    '\u{303}': ["ÃA ÑN ÕO ãa ñn õo"],
    '\u{308}': ["ÄA ËE ÏI ÖO ÜU äa ëe ïi öo üu ÿy"],
    '\u{30A}': ["ÅA åa"],
    '\u{327}': ["ÇC çc"],
    '\u{301}': ["ǼÆ ǽæ ǾØ ǿø ΏΩ"],
    '\u{304}': ["ǢÆ ǣæ"],
    // Greek mu, and the signs for ohm and ångström.
    ["\u{3BC}µ \u{2126}Ω \u{212B}Å"],
    // Look-alikes and full-width signs.
    ["˚° ∙· ⋅· •· ￠¢ ￡£ ￥¥"],
    // Ligatures, as copied from PDFs, and other pairs in one character.
    ["ﬀff ﬁfi ﬂfl ﬃfﬁ ﬄfﬂ ĲIJ ĳij ŒOE œoe ẞSS №No ™TM"],
];

/// For a user's font with letters that can be typed as a base and an accent.
pub(crate) const ACCENTED: &[Spelling] = spellings![
    '\u{300}': ["ÀA ÈE ÌI ÒO ÙU àa èe ìi òo ùu"],
    '\u{301}': ["ÁA ÉE ÍI ÓO ÚU ÝY áa ée íi óo úu ýy"],
    '\u{302}': ["ÂA ÊE ÎI ÔO ÛU âa êe îi ôo ûu"],
    '\u{303}': ["ÃA ÑN ÕO ãa ñn õo"],
    '\u{308}': ["ÄA ËE ÏI ÖO ÜU äa ëe ïi öo üu ÿy"],
    '\u{30A}': ["ÅA åa"],
    '\u{327}': ["ÇC çc"],
    '\u{301}': ["ĆC ćc ĹL ĺl ŃN ńn ŔR ŕr ŚS śs ŹZ źz"],
    '\u{302}': ["ĈC ĉc ĜG ĝg ĤH ĥh ĴJ ĵj ŜS ŝs ŴW ŵw ŶY ŷy"],
    '\u{303}': ["ĨI ĩi ŨU ũu"],
    '\u{304}': ["ĀA āa ĒE ēe ĪI īi ŌO ōo ŪU ūu"],
    '\u{306}': ["ĂA ăa ĔE ĕe ĞG ğg ĬI ĭi ŎO ŏo ŬU ŭu"],
    '\u{307}': ["ĊC ċc ĖE ėe ĠG ġg İI ŻZ żz"],
    '\u{308}': ["ŸY"],
    '\u{30A}': ["ŮU ůu"],
    '\u{30B}': ["ŐO őo ŰU űu"],
    '\u{30C}': ["ČC čc ĎD ďd ĚE ěe ĽL ľl ŇN ňn ŘR řr ŠS šs ŤT ťt"],
    '\u{30C}': ["ŽZ žz"],
    '\u{31B}': ["ƠO ơo ƯU ưu"],
    '\u{326}': ["ȘS șs ȚT țt"],
    '\u{327}': ["ĢG ģg ĶK ķk ĻL ļl ŅN ņn ŖR ŗr ŞS şs ŢT ţt"],
    '\u{328}': ["ĄA ąa ĘE ęe ĮI įi ŲU ųu"],
    '\u{301}': ["ΆΑ ΈΕ ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ ΐϊ άα έε ήη ίι ΰϋ όο ύυ ώω"],
    '\u{308}': ["ΪΙ ΫΥ ϊι ϋυ"],
    '\u{300}': ["ЀЕ ЍИ ѐе ѝи"],
    '\u{301}': ["ЃГ ЌК ѓг ќк"],
    '\u{306}': ["ЎУ ЙИ йи ўу"],
    '\u{308}': ["ЁЕ ЇІ ёе їі"],
];
