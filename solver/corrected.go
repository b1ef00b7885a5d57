package solver

// A Round holds the four totals that the corrected rule compares at one priceable vertex.
//
// Two branches enter and leave each vertex: on "sell" the vertex ahead will be sold, on "out" it
// will be given up. A field names the branch it comes from and the branch it goes to.
type Round struct {
	SellToSell int64 // O2
	OutToSell  int64 // O1, with its shift
	SellToOut  int64 // O3 if the next vertex is opposite, else O2
	OutToOut   int64 // O1
}

func nextRound(before Round, bounds Bounds, opposite bool) Round {
	sell, out := before.Sell(), before.Out()
	moved := shift(bounds, opposite)
	return Round{
		SellToSell: sell + bounds.Lower,
		OutToSell:  out + moved,
		SellToOut:  sell + bounds.Lower + max(0, moved), // β if opposite, else α
		OutToOut:   out,
	}
}

// Sell is the total that goes on along the sell branch.
func (r Round) Sell() int64 { return max(r.SellToSell, r.OutToSell) }

// Out is the total that goes on along the out branch.
func (r Round) Out() int64 { return max(r.SellToOut, r.OutToOut) }

// Sells reports whether the option kept for the sell branch (else the out branch) sells this
// round's vertex. A tie sells.
func (r Round) Sells(onSellBranch bool) bool {
	if onSellBranch {
		return r.SellToSell >= r.OutToSell
	}
	return r.SellToOut >= r.OutToOut
}

func compareCorrected(path Path, bounds []Bounds) ([]Option, int64) {
	const out, sell = 0, 1
	kept := make([][2]Option, len(bounds)) // by vertex and branch
	var round Round
	for i := range bounds {
		opposite := path.Opposite(i)
		round = nextRound(round, bounds[i], opposite)
		kept[i][sell] = optionFor(round.Sells(true), false)
		kept[i][out] = optionFor(round.Sells(false), opposite)
	}
	scheme := make([]Option, len(bounds))
	branch := sell
	for i := len(scheme) - 1; i >= 0; i-- {
		scheme[i] = kept[i][branch]
		branch = bit(scheme[i].Sold())
	}
	return scheme, round.Sell()
}

// optionFor looks the option up, since the processor could not predict an if.
func optionFor(sold, pushesNextOut bool) Option {
	return options[bit(sold)][bit(pushesNextOut)]
}

var options = [2][2]Option{{O1, O1}, {O2, O3}}
