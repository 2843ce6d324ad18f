def main():
    count = 12000000.0
    k = 0.0
    sign = 1.0
    total = 0.0
    while True:
        total = total + sign / (2.0 * k + 1.0)
        sign = -sign
        k = k + 1.0
        if k >= count:
            break
    pi = 4.0 * total
    gap = (3.141592653589793 - pi) * 1200000000.0
    print(f"K={k:.6f} PI={pi:.6f} GAP={gap:.6f}")


main()
