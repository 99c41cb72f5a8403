package course

import "github.com/plateful/plateful/internal/menufile/cell"

// Words of grammar.
var (
	prepositions = cell.SetOf(`with, in, on, over, served, topped, for, of, from, mit, im, auf, vom, avec, au, aux, con, al, alla,
		alle, della, del, met`)
	conjunctions = cell.SetOf("and, or, n, und, oder, et, ou, y, e, en")
	fillers      = cell.SetOf(`the, our, le, la, les, il, i, gli, el, los, las, de, menu, list, selection, small, medium, large,
		regular, oz, ml, cl, l, pc, pcs, piece, pieces, can, bottle, glass, cup, pot, pint, jug, carafe, slice, special, basket,
		portion, each`)
	modifiers = cell.SetOf("no, add, extra, substitute, without, side, additional, upgrade, with, mit, avec, con, met")
)

// Words of headings.
var (
	mainHeadings = cell.SetOf(`main, main course, entree, meal, lunch, dinner, food, special, grill, roast, tandoori, pizzeria,
		pizze, hauptgericht, hauptgerichte, hauptspeise, hauptspeisen, plat, principal, principales, primi, secondi, hoofdgerecht,
		hoofdgerechten, hlavni jidla, kid, tray`)
	lightHeadings = cell.SetOf(`starter, appetizer, appetiser, salad, soup, snack, small plate, nibble, vorspeisen, salate, suppen,
		salade, entrante, ensalada, antipasti, insalate, voorgerechten`)
	otherHeadings = cell.SetOf(`drink, beverage, refreshment, wine, beer, cider, cocktail, mocktail, spirit, liquor, liqueur,
		alcohol, coffee, tea, juice, smoothie, shake, milkshake, soda, soft, shot, aperitif, digestif, draught, draft, dessert, sweet,
		sweet treat, treat, pudding, cake, pastry, pastries, bakery, baked good, candy, ice cream, side, side dish, side order,
		accompaniment, bread, sauce, dip, dressing, condiment, extra, topping, topper, add on, addon, modifier, addition, merchandise,
		merch, retail, fee, cutlery, getranke, getraenke, heissgetranke, softdrink, weine, biere, kaffee, spirituosen, nachtisch,
		nachspeise, nachspeisen, sussspeisen, kuchen, eis, beilage, beilagen, saucen, sossen, brot, boisson, vin, cafe,
		accompagnement, garniture, supplement, glace, fromage, patisserie, viennoiserie, bebida, refresco, vino, cerveza, coctel, licor,
		postre, guarnicion, acompanamiento, salsa, complemento, bevande, bibite, vini, birre, amari, liquori, grappe, aperitivi,
		caffetteria, dolci, dolce, gelati, contorni, contorno, salse, aggiunte, dranken, drankje, frisdrank, frisdranken, wijnen,
		bieren, koffie, nagerecht, nagerechten, toetje, bijgerecht, bijgerechten, sauzen, napoje, kava, sladke, dezerty, prilohy,
		sobremesa, bere, beber, boire, trinken, drinken, opening hour, opening time, contact, review`)
	// savouries are desserts, unless they are made of meat or fish.
	savouries = cell.SetOf("cake, pudding, pastry, pastries, cocktail")
	trimmings = cell.SetOf("cheese, milk, crust, protein, syrup, size, full")
)

// Words that make a meal of a dish, whatever else its name holds.
var (
	proteins = cell.SetOf(`chicken, beef, pork, lamb, mutton, goat, duck, turkey, veal, venison, steak, sirloin, ribeye, tri tip,
		filet, fillet, brisket, rib, ham, gammon, bacon, sausage, banger, bratwurst, currywurst, chorizo, pastrami, meat, meatball,
		meatloaf, keema, wing, nugget, tender, fish, cod, haddock, salmon, tuna, trout, bass, tilapia, halibut, seafood, prawn,
		shrimp, scampi, crab, lobster, mussel, clam, oyster, scallop, squid, calamari, tofu, tempeh, seitan, paneer, falafel,
		hahnchen, huhn, rind, schwein, schnitzel, lachs, fisch, poulet, coq, boeuf, porc, canard, agneau, saumon, poisson, moule,
		pollo, carne, cerdo, ternera, pescado, gamba, camaron, manzo, pesce, salmone, tonno, vitello, kip, zalm, vis`)
	mains = cell.SetOf(`pizza, calzone, burger, hamburger, cheeseburger, sandwich, sandwiche, panini, panino, toastie, hoagie, sub,
		club, blt, melt, wrap, slider, hot dog, hotdog, cheesesteak, burrito, taco, quesadilla, enchilada, fajita, nacho, tamale,
		bowl, salad, soup, stew, chowder, curry, curries, korma, vindaloo, tikka, biryani, pulao, dal, dhal, chana, chole, kofta,
		dosa, thali, kebab, gyro, shawarma, pasta, spaghetti, penne, linguine, fettuccine, tagliatelle, rigatoni, ziti, macaroni, mac,
		lasagna, lasagne, ravioli, tortellini, gnocchi, risotto, paella, noodle, ramen, udon, pho, pad, chowmein, chow mein, stir fry,
		fried rice, dumpling, sushi, maki, bento, omelette, omelet, frittata, quiche, casserole, breakfast, on toast, lentil,
		rice cake, tagine, goulash, jacket potato, shepherds pie, cottage pie, platter, combo, meal, suppe, salat, soupe, salade,
		sopa, ensalada, insalata, zuppa, soep, broodje, bocadillo`)
)

// Words that keep a dish from being a meal.
var (
	// overrides do so even beside a word for a meal.
	overrides = cell.SetOf(`fruit salad, fruit bowl, fruit platter, fruit tray, bowl of fruit, side salad, ice cream,
		cookie sandwich, dessert, prawn cracker, shrimp cracker, bacon bit, fish sauce, open food, open item, gift card, delivery,
		minimum order, service charge, gratuity, subtotal, cutlery, pain au, corkage, deposit, voucher, total due, vat, sales tax,
		napkin, utensil, chafing, make it, surcharge, aufpreis, pfand, lieferung, supplement, livraison, suplemento, coperto, supplemento, toeslag`)
	condiments = cell.SetOf("sauce, dressing, dip, gravy, topping, seasoning, chutney, salsa")
	// sundries do so anywhere in a name that has no word for a meal.
	sundries = cell.SetOf(`coffee, espresso, expresso, cappuccino, latte, macchiato, macchiatto, mocha, frappe, frappuccino,
		cortado, flat white, cold brew, cold foam, tea, chai, matcha, hot chocolate, juice, smoothie, shake, milkshake, lassi,
		lemonade, limeade, soda, cola, coke, pepsi, sprite, fanta, 7up, dr pepper, mountain dew, red bull, gatorade, snapple,
		schweppes, jarrito, kombucha, horchata, ayran, tonic, drink, beverage, perrier, pellegrino, evian, heineken, budweiser,
		peroni, guinness, lager, ipa, prosecco, champagne, merlot, chardonnay, sauvignon, pinot, riesling, mojito, spritz, negroni,
		daiquiri, sangria, colada, mimosa, cheesecake, shortcake, cupcake, brownie, blondie, cookie, donut, doughnut, muffin,
		tiramisu, gelato, sorbet, sundae, parfait, mousse, brulee, panna cotta, baklava, churro, cannoli, macaron, macaroon, eclair,
		strudel, gulab jamun, kulfi, kheer, halwa, rasmalai, mochi, sticky rice, candy, oreo, snickers, skittles, twix, kitkat,
		nutella, bread, nilla, dorito, cheeto, pringle, trail mix, wafer, kaffee, wasser, mineralwasser, apfelschorle, apfelsaft,
		orangensaft, apfelstrudel, kuchen, eau, jus, gateau, agua, zumo, jugo, refresco, cerveza, helado, acqua, birra, caffe, succo,
		koffie, thee, appeltaart`)
	// accompaniments do so as its last word.
	accompaniments = cell.SetOf(`water, milk, beer, ale, stout, cider, wine, whisky, whiskey, gin, rum, vodka, tequila, sake,
		cocktail, shot, punch, cake, pudding, custard, crumble, cobbler, flan, fudge, chocolate, biscuit, scone, pastry, danish,
		yogurt, yoghurt, fruit, apple pie, pecan pie, lime pie, cherry pie, pumpkin pie, cream pie, meringue pie, banoffee pie,
		apple tart, lemon tart, fruit tart, cinnamon roll, bun, fries, chip, crisp, wedge, tot, onion ring, hash brown, mash,
		mashed potato, roast potato, coleslaw, slaw, pickle, olive, edamame, kimchi, raita, papad, papadum, poppadom, poppadum,
		cracker, popcorn, peanut, nut, snack, breadstick, cornbread, garlic knot, bread roll, dinner roll, naan, roti, chapati,
		paratha, kulcha, phulka, sauce, dressing, dip, gravy, ketchup, mayo, mayonnaise, aioli, chutney, salsa, guacamole, syrup,
		topping, fee, charge, tip, total, side, bier, wein, saft, tee, eis, pommes, frite, brot, biere, vin, cafe, glace, vino,
		patatas fritas, patatine, pane, wijn, friet, patat, brood`)
	// namesakes do so except under a heading for meals, where they are pizzas and burgers.
	namesakes = cell.SetOf("americano, margarita, martini, manhattan, corona, croissant, banana, apple")
	// staples do so when they come plain.
	staples    = cell.SetOf("rice, potato, bean, vegetable, veg, toast, reis, riz, arroz, riso, rijst")
	plainWords = cell.SetOf(`plain, steamed, boiled, white, brown, jasmine, basmati, sticky, coconut, pilau, jeera, saffron, yellow,
		sushi, mixed, seasonal, green, black, refried, baked, new`)
)
