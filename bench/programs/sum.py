def main():
    n = 0
    total = 0
    while n < 14000000:
        n = n + 1
        total = total + n * 3
    print(f"n = {n}\nsum = {total}")


main()
