package scene

import "strings"

// An accent is a combining mark, with its TeX commands for text and for maths, where there are any.
type accent struct {
	mark        rune
	text, maths string
	letters     string // each precomposed letter, followed by that letter without the accent
}

var accents = [...]accent{
	{'\u0300', "\\`", `\grave`, "ÀA ÈE ÌI ÒO ÙU àa èe ìi òo ùu ǛÜ ǜü ǸN ǹn ḔĒ ḕē ṐŌ ṑō ẀW ẁw ẦÂ ầâ ẰĂ ằă ỀÊ ềê ỒÔ ồô ỜƠ ờơ ỪƯ ừư ỲY ỳy"},
	{'\u0301', `\'`, `\acute`, "ÁA ÉE ÍI ÓO ÚU ÝY áa ée íi óo úu ýy ĆC ćc ĹL ĺl ŃN ńn ŔR ŕr ŚS śs ŹZ źz ǗÜ ǘü ǾØ ǿø ΆΑ ΈΕ ΉΗ ΊΙ ΌΟ ΎΥ ΏΩ ΐϊ άα έε ήη ίι ΰϋ όο ύυ ώω ḈÇ ḉç ḖĒ ḗē ḮÏ ḯï ḰK ḱk ḾM ḿm ṌÕ ṍõ ṒŌ ṓō ṔP ṕp ṸŨ ṹũ ẂW ẃw ẤÂ ấâ ẮĂ ắă ẾÊ ếê ỐÔ ốô ỚƠ ớơ ỨƯ ứư"},
	{'\u0302', `\^`, `\hat`, "ÂA ÊE ÎI ÔO ÛU âa êe îi ôo ûu ĈC ĉc ĜG ĝg ĤH ĥh ĴJ ĵj ŜS ŝs ŴW ŵw ŶY ŷy ẐZ ẑz ẬẠ ậạ ỆẸ ệẹ ỘỌ ộọ"},
	{'\u0303', `\~`, `\tilde`, "ÃA ÑN ÕO ãa ñn õo ĨI ĩi ŨU ũu ṼV ṽv ẪÂ ẫâ ẴĂ ẵă ẼE ẽe ỄÊ ễê ỖÔ ỗô ỠƠ ỡơ ỮƯ ữư ỸY ỹy"},
	{'\u0304', `\=`, `\bar`, "ĀA āa ĒE ēe ĪI īi ŌO ōo ŪU ūu ǕÜ ǖü ḠG ḡg ḸḶ ḹḷ ṜṚ ṝṛ"},
	{'\u0306', `\u`, `\breve`, "ĂA ăa ĔE ĕe ĞG ğg ĬI ĭi ŎO ŏo ŬU ŭu ḜȨ ḝȩ ẶẠ ặạ"},
	{'\u0307', `\.`, `\dot`, "ĊC ċc ĖE ėe ĠG ġg İI ŻZ żz ḂB ḃb ḊD ḋd ḞF ḟf ḢH ḣh ṀM ṁm ṄN ṅn ṖP ṗp ṘR ṙr ṠS ṡs ṤŚ ṥś ṦŠ ṧš ṨṢ ṩṣ ṪT ṫt ẆW ẇw ẊX ẋx ẎY ẏy"},
	{'\u0308', `\"`, `\ddot`, "ÄA ËE ÏI ÖO ÜU äa ëe ïi öo üu ÿy ŸY ΪΙ ΫΥ ϊι ϋυ ḦH ḧh ṎÕ ṏõ ṺŪ ṻū ẄW ẅw ẌX ẍx ẗt"},
	{'\u0309', "", "", "ẢA ảa ẨÂ ẩâ ẲĂ ẳă ẺE ẻe ỂÊ ểê ỈI ỉi ỎO ỏo ỔÔ ổô ỞƠ ởơ ỦU ủu ỬƯ ửư ỶY ỷy"},
	{'\u030a', `\r`, `\mathring`, "ÅA åa ŮU ůu ẘw ẙy"},
	{'\u030b', `\H`, "", "ŐO őo ŰU űu"},
	{'\u030c', `\v`, `\check`, "ČC čc ĎD ďd ĚE ěe ĽL ľl ŇN ňn ŘR řr ŠS šs ŤT ťt ŽZ žz ǍA ǎa ǏI ǐi ǑO ǒo ǓU ǔu ǙÜ ǚü ǦG ǧg"},
	{'\u031b', "", "", "ƠO ơo ƯU ưu"},
	{'\u0323', `\d`, "", "ḄB ḅb ḌD ḍd ḤH ḥh ḲK ḳk ḶL ḷl ṂM ṃm ṆN ṇn ṚR ṛr ṢS ṣs ṬT ṭt ṾV ṿv ẈW ẉw ẒZ ẓz ẠA ạa ẸE ẹe ỊI ịi ỌO ọo ỢƠ ợơ ỤU ụu ỰƯ ựư ỴY ỵy"},
	{'\u0326', `\textcommabelow`, "", "ȘS șs ȚT țt"},
	{'\u0327', `\c`, "", "ÇC çc ĢG ģg ĶK ķk ĻL ļl ŅN ņn ŖR ŗr ŞS şs ŢT ţt ḐD ḑd ḨH ḩh"},
	{'\u0328', `\k`, "", "ĄA ąa ĘE ęe ĮI įi ŲU ųu ǪO ǫo"},
	{'\u0331', `\b`, "", "ḆB ḇb ḎD ḏd ḴK ḵk ḺL ḻl ṈN ṉn ṞR ṟr ṮT ṯt ẔZ ẕz ẖh"},
}

func (a accent) isAbove() bool { return a.mark < '\u031b' }

func isCombining(r rune) bool { return r >= '\u0300' && r <= '\u036f' }

// decompose splits a Latin or Greek letter into its base and its accents, innermost first.
func decompose(r rune) (base rune, marks []accent) {
	if r < 'À' || r > 'ỹ' {
		return r, nil
	}
	for _, a := range accents {
		for pair := range strings.SplitSeq(a.letters, " ") {
			if rest, found := strings.CutPrefix(pair, string(r)); found {
				base, marks = decompose([]rune(rest)[0])
				return base, append(marks, a)
			}
		}
	}
	return r, nil
}
