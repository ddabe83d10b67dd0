import type { Language } from './sale'

// Model-written after the diagnosis was tuned. Do not tune on these: for new figures, write new texts.

const list = (text: string): string[] => text.split(/\s*\|\s*/)

function language(pages: string, price: string, sums: string, goods: string, greetings: string): Language {
  const [total, change] = list(sums)
  return { pages: pages.split(' '), price, total, change, goods: list(goods), greetings: list(greetings) }
}

export const LANGUAGES: readonly Language[] = [
  language(
    'ascii 437',
    '0.',
    'Balance due | Cash back',
    `Paper towels 6ct | Dr Pepper 12oz | Chicken thighs | LED bulb 9W | M&M's peanut | Dish soap | Lottery #4417 |
    Propane refill | Avocado (ea) | T-shirt XL | Sharpie blk | Ice 10 lb`,
    'Hello there | See you tomorrow | Insert or tap card | Got a coupon? | -- CLOSED -- | Approved | ID required',
  ),
  language(
    '437 850 1252',
    '£0.',
    'To pay | Your change',
    'Crumpets x6 | Mature cheddar | Baked beans | Loo roll | Sausage roll | Ginger nuts | Stamps 1st | Cider 4x440',
    'Good afternoon | Mind how you go | Meal deal £3 | Card only',
  ),
  language(
    '437 850 858 1252',
    '0,',
    'Betrag | Zurück',
    `Kürbiskerne | Spätzle 500g | Leberkäse | Möhren | Weizenmehl | Nußecke | Rote Grütze | Spülmittel | Pfand |
    Döner | Räucherlachs | Zahnbürste`,
    'Herzlich willkommen | Auf Wiedersehen | Tschüss | Bitte Karte einführen | Frohe Grüße',
  ),
  language(
    '858 1252',
    '0, €',
    'Net à régler | Monnaie',
    `Comté affiné | Éclair vanille | Bûche | Chèvre frais | Céréales | Rôti de porc | Côtes du Rhône | Beurre doux |
    Médicament | Glaçons`,
    'Bonsoir | À demain | Insérez la carte | Paiement accepté | Joyeux Noël',
  ),
  language(
    '437 850 1252',
    '0,',
    'Importe | Devolución',
    'Melocotón | Salmón fresco | Lasaña | Judías verdes | Turrón | Leche entera | Castañas | Orégano | Jabón | Pañales',
    'Bienvenidos | ¡Vuelva pronto! | Que tenga buen día | Caja número 2 | ¿Desea bolsa?',
  ),
  language(
    '850 858 1252',
    '0,',
    'A pagar | Dinheiro',
    'Camarão | Linguiça | Sabão em pó | Macarrão | Óleo de soja | Brócolis | Guaraná 2L | Melão | Farinha | Pastéis',
    'Olá | Boa tarde | Caixa não abre | Até amanhã | Insira o cartão',
  ),
  language(
    '858 1252',
    '€ 0,',
    'Da pagare | Contanti',
    'Mozzarella | Baccalà | Prosciutto cotto | Bignè | Olio di oliva | Grissini | Supplì | Pecorino',
    'Buongiorno | A presto | Qualità e prezzo | Aperto giovedì',
  ),
  language(
    '850 1252',
    '0, kr',
    'I alt | Byttepenge',
    'Rugbrød | Flæskesteg | Gulerødder | Æbler | Letmælk | Pølser | Rødkål | Havregryn | Jordbær',
    'Goddag | Tak for i dag | På gensyn | Åben søndag',
  ),
  language(
    '852 1250 iso-8859-2',
    '0, Kč',
    'K platbě | Nazpět',
    `Tvaroh měkký | Vepřová kýta | Brambůrky | Čočka | Hořčice | Švestky | Těstoviny | Okurka | Džus pomeranč |
    Mražený hrášek | Knedlík`,
    'Na shledanou | Hezký večer | Přiložte kartu | Těšíme se na vás | Pokladna č. 3',
  ),
  language(
    '852 1250',
    '0, EUR',
    'Spolu | Výdavok',
    'Bryndza | Mäso mleté | Šošovica | Cibuľa | Čučoriedky | Kôpor | Rožok | Minerálka | Ľadový čaj',
    'Ďakujeme za nákup | Dovidenia | Pekný deň | Vložte kartu',
  ),
  language(
    '852 1250 iso-8859-2',
    '0, zł',
    'Do zapłaty | Gotówka',
    'Twaróg | Pierogi z mięsem | Bułka | Śledź w oleju | Żurek | Ćwikła | Ziemniaki | Pączek | Wędlina | Ryż biały',
    'Do widzenia | Zbliż kartę | Witamy w sklepie | Kasa zamknięta',
  ),
  language(
    '852 1250',
    '0, Ft',
    'Fizetendő | Készpénz',
    'Őrölt paprika | Kolbász | Zsemle | Gyümölcslé | Pogácsa | Sütőpor | Burgonya | Hűtött üdítő',
    'Üdvözöljük | Szép estét | Kérem a kártyát | Pénztár zárva',
  ),
  language(
    '852 1250',
    '0,',
    'Ukupno | Povrat',
    'Ćevapčići | Šećer | Pršut | Mlijeko | Đumbir | Rajčica | Brašno | Grožđe',
    'Dobro došli | Doviđenja | Hvala na kupnji',
  ),
  language(
    '866 1251 koi8-r',
    '0. р.',
    'К оплате | Наличные',
    `Творог 9% | Пельмени | Батон нарезной | Огурцы | Сметана | Мука в/с | Шоколад | Рис | Вода 1,5 л | Печенье |
    Сок Rich | Икра`,
    'Приходите ещё | Хорошего дня | Приложите карту | Технический перерыв | Оплачено',
  ),
  language(
    '866 1251',
    '0. лв.',
    'За плащане | В брой',
    'Баница | Айрян | Луканка | Чушки | Олио | Брашно | Ябълки | Боза | Яйца 10 бр',
    'Довиждане | Приятен ден | Поставете картата | Затворено',
  ),
]
