package food

import (
	"strings"
)

// Term is what an everyday word for an ingredient stands for.
type Term struct {
	Ingredients Ingredients
	// Partial is set for a word such as "almonds" or "lactose", which names only
	// a part: a dish with it contains the ingredient, but a dish without it may too.
	Partial bool
}

// LookupTerm reads a word for an ingredient, in English, German, French,
// Spanish, Italian, Dutch or Czech. It takes text in the form that Words gives.
func LookupTerm(words string) (Term, bool) {
	term, ok := terms[words]
	if !ok {
		term, ok = terms[strings.TrimSuffix(words, "s")]
	}
	return term, ok
}

// LookupLabel reads a diet mark that is spelt out. It takes text in the form that Words gives.
func LookupLabel(words string) (Label, bool) {
	label, ok := labelWords[words]
	if !ok {
		label, ok = labelWords[strings.TrimSuffix(words, "s")]
	}
	return label, ok
}

// synonyms gives, for each set, the words for the whole of it and then the words for a part.
var synonyms = map[Ingredients][2]string{
	1 << Gluten: {
		"gluten, cereal, cereals containing gluten, cereal containing gluten, cereals with gluten, gluten containing cereal, " +
			"glutenhaltiges getreide, glutenhaltige getreide, getreide, cereale, cereali, glutine, cereales con gluten, " +
			"cereales contenant du gluten, cereali contenenti glutine, glutenbevattende granen, granen, lepek, obiloviny",
		"wheat, barley, rye, oat, spelt, kamut, weizen, gerste, roggen, hafer, dinkel, ble, orge, seigle, avoine, trigo, " +
			"cebada, centeno, avena, grano, frumento, orzo, segale, tarwe, gerst, rogge, haver, psenice",
	},
	1 << Crustaceans: {
		"crustaceans, crustacean, crustacea, crustacean shellfish, krebstiere, krustentiere, crustace, crustaceo, crostacei, schaaldieren, korysi",
		"shrimp, prawn, crab, lobster, crayfish, scampi, garnelen, crevette, gamba, gamberi, garnalen",
	},
	1 << Eggs: {"eggs, egg, ei, eier, eiern, huhnerei, oeuf, huevo, uova, uovo, eieren, vejce", ""},
	1 << Fish: {
		"fish, finfish, fisch, fische, poisson, pescado, pesce, vis, ryby, ryba",
		"anchovy, anchovies, salmon, tuna, cod",
	},
	1 << Peanuts: {"peanuts, peanut, groundnut, ground nut, erdnuss, erdnusse, erdnuesse, erdnussen, arachide, arachidi, cacahuete, cacahuate, mani, pinda, aardnoten, arasidy", ""},
	1 << Soy:     {"soy, soya, soja, soia, soybean, soy bean, soyabean, soya bean, sojabohnen, sojabonen", ""},
	1 << Milk: {
		"milk, dairy, cows milk, milch, milchprodukte, lait, produits laitiers, leche, lacteo, latte, latticini, melk, zuivel, mleko",
		"lactose, cheese, butter, cream, whey, casein, yogurt, yoghurt, laktose, lactosa, lattosio",
	},
	1 << TreeNuts: {
		"tree nuts, tree nut, treenut, other nut, schalenfruchte, schalenfruechte, schalenfruchten, fruits a coque, frutos de cascara, frutos con cascara, " +
			"frutta a guscio, skorapkove plody",
		"almond, hazelnut, walnut, cashew, cashew nut, pecan, pecan nut, pistachio, pistachio nut, macadamia, macadamia nut, brazil nut, " +
			"pine nut, mandeln, haselnusse, walnusse, pistazien, amande, noisette, almendra, avellana, mandorle, nocciole, amandelen",
	},
	1 << Celery:  {"celery, sellerie, celeri, apio, sedano, selderij, selderie, celer", "celeriac"},
	1 << Mustard: {"mustard, senf, moutarde, mostaza, senape, mosterd, horcice", ""},
	1 << Sesame:  {"sesame, sesame seed, sesam, sesamsamen, graines de sesame, sesamo, granos de sesamo, ajonjoli, semi di sesamo, sesamzaad, sezam", "tahini"},
	1 << Sulphites: {
		"sulphites, sulphite, sulfite, sulphur dioxide, sulfur dioxide, sulphur, sulfur, so2, schwefeldioxid, sulfit, anhydride sulfureux, " +
			"sulfito, dioxido de azufre, solfiti, anidride solforosa, sulfiet, sulfieten, zwaveldioxide, siricitany, oxid siricity", "",
	},
	1 << Lupin: {"lupin, lupine, lupinen, altramuz, altramuces, lupini, lupino, vlci bob", ""},
	1 << Molluscs: {
		"molluscs, mollusc, mollusk, weichtiere, mollusque, molusco, molluschi, weekdieren, mekkysi",
		"mussel, oyster, clam, squid, calamari, octopus, scallop",
	},
	1 << Pork:    {"pork, pig, schwein, schweinefleisch, porc, cerdo, maiale, varken, varkensvlees, veprove", "bacon, ham, lard"},
	1 << Beef:    {"beef, rind, rindfleisch, boeuf, ternera, manzo, rund, rundvlees, hovezi", "veal"},
	1 << Alcohol: {"alcohol, alcoholic, alkohol, alcool, alcol", "wine, beer"},
	1 << Spicy:   {"spicy, spicy food, scharf, epice, piquant, picante, piccante, pittig, pikant, palive", "chili, chilli, chile, chillies, chilies"},

	1<<Peanuts | 1<<TreeNuts:               {"nuts, nut, nuss, nusse, nuesse, noix, frutos secos, nueces, frutta secca, noci, noten, orechy", ""},
	1<<Crustaceans | 1<<Molluscs:           {"shellfish, shell fish, schalentiere, marisco, schaal en schelpdieren", ""},
	1<<Crustaceans | 1<<Molluscs | 1<<Fish: {"seafood, sea food, meeresfruchte, fruits de mer, frutti di mare, zeevruchten, morske plody", ""},
}

var terms = func() map[string]Term {
	terms := map[string]Term{}
	for set, lists := range synonyms {
		for i, list := range lists {
			for word := range strings.SplitSeq(list, ", ") {
				terms[word] = Term{Ingredients: set, Partial: i == 1}
			}
		}
	}
	delete(terms, "")
	return terms
}()

var labelWords = func() map[string]Label {
	words := map[string]Label{}
	for label, list := range map[Label]string{
		Vegan: "vegan, plant based, vegane, veganes, veganisch, vegano, vegana, vegani, vegetalien, vegetalienne, veganistisch, veganske",
		Vegetarian: "vegetarian, veggie, veg, pure veg, ovo lacto vegetarian, lacto ovo vegetarian, vegetarisch, vegetarische, vegetarier, " +
			"vegetarien, vegetarienne, vege, vegetariano, vegetariana, vegetariani, vegetariane, vegetarianske",
		Pescatarian: "pescatarian, pescetarian, pesco vegetarian, pescetarisch, pescetarien, pescetariano, pescotarisch",
		Halal:       "halal, helal, halaal",
		Kosher:      "kosher, koscher, casher, cacher, kasher, koosjer",
	} {
		for word := range strings.SplitSeq(list, ", ") {
			words[word] = label
		}
	}
	return words
}()
